import { computed, DestroyRef, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { countOf } from '../../domain/count-of';
import { Movie } from '../../domain/movie';
import { ColumnChoice } from '../../formats/columns/describe-columns';
import { Field, isRepeatable } from '../../formats/columns/fields';
import {
  choicesFor,
  DEFAULT_OPTIONS,
  FileChoices,
  FileSummary,
  ImportOptions,
  Preview,
} from '../../formats/import/import-plan';
import { isSavedMapping, MAPPINGS, SavedMapping } from '../../formats/import/saved-mapping';
import { AsyncFileReader } from '@kit/file-reader/async-file-reader';
import { LatestRead } from '@kit/file-reader/latest-read';
import { LastImport } from '../../data/last-import';
import { Batch, Library } from '../../data/library';
import { OutdatedBatchError } from '../../data/library-errors';
import { Records } from '../../data/records';
import { Restorer } from '../../data/restorer';
import { describeError } from '@ui/messages/describe-error';
import { ImportPlanner } from './import-planner';
import { ImportState, isReady } from './import-state';
import { readFiles } from './read-files';

interface Plan {
  /** The library that it was worked out against. */
  readonly basis: readonly Movie[];
  /** Null if it was refused, cancelled or overtaken. */
  readonly batch: Promise<Batch | null>;
}

/** One import, from choosing files to Undo. No movie is written before `save`. */
@Injectable()
export class ImportFlow {
  private readonly library = inject(Library);
  private readonly restorer = inject(Restorer);
  private readonly reader = inject(AsyncFileReader);
  private readonly planner = inject(ImportPlanner);
  private readonly last = inject(LastImport).current;
  private readonly mappings = inject(Records).collection(MAPPINGS, isSavedMapping);
  private readonly latestRead = new LatestRead();
  private plan?: Plan;
  private saving?: Promise<void>;
  private fileNames = '';

  readonly state = signal<ImportState>({ step: 'waiting' });
  readonly options = signal(DEFAULT_OPTIONS);
  readonly error = signal<string | null>(null);
  readonly preview = computed(() => {
    const state = this.state();
    return 'preview' in state ? state.preview : null;
  });

  constructor() {
    this.planner.prepare(this.library.movies());
    // Another tab may change the library while the preview shows.
    effect(() => {
      if (this.state().step === 'previewing' && this.library.movies() !== this.plan?.basis) {
        untracked(() => this.change({}));
      }
    });
    // Leaving the page does not take back a click on Import.
    inject(DestroyRef).onDestroy(() => void Promise.resolve(this.saving).then(() => this.stop()));
  }

  async choose(files: readonly File[]): Promise<void> {
    const { step } = this.state();
    if (step === 'saving') return;
    if (step === 'parsing' || step === 'updating') this.stop();
    const signal = this.latestRead.start();
    this.plan = undefined;
    this.fileNames = files.length === 1 ? `“${files[0].name}”` : countOf(files.length, 'file');
    this.options.set(DEFAULT_OPTIONS);
    this.enter({ step: 'reading', fraction: 0 });
    try {
      const report = (fraction: number): void => this.state.set({ step: 'reading', fraction });
      this.planner.load(await readFiles(this.reader, files, signal, report));
      this.enter({ step: 'parsing', rows: 0 });
      this.replan();
    } catch (error) {
      if (!signal.aborted) this.enter({ step: 'waiting' }, error);
    }
  }

  change(options: Partial<ImportOptions>): void {
    const preview = this.preview();
    if (!preview || this.state().step === 'saving') return;
    this.options.update((before) => ({ ...before, ...options }));
    this.enter({ step: 'updating', preview });
    this.replan();
  }

  changeFile(name: string, change: (before: FileChoices) => FileChoices): void {
    const options = this.options();
    this.change({ files: { ...options.files, [name]: change(choicesFor(options, name)) } });
  }

  changeColumn(name: string, index: number, choice: ColumnChoice): void {
    this.changeFile(name, ({ columns, ...rest }) => ({
      ...rest,
      columns: { ...columns, [index]: { ...columns?.[index], ...choice } },
    }));
  }

  /** The column that held the field before gives it up. */
  setField({ name, columns }: FileSummary, index: number, field: Field): void {
    const rivals = isRepeatable(field)
      ? []
      : [...columns.keys()].filter((other) => columns[other].field === field);
    const freed = Object.fromEntries(
      rivals.map((other): [number, ColumnChoice] => [other, { field: 'extra' }]),
    );
    this.changeFile(name, (before) => ({
      ...before,
      columns: { ...before.columns, ...freed, [index]: { field } },
    }));
  }

  /** Null forgets the mapping. */
  async keepMapping(key: string, mapping: SavedMapping | null): Promise<void> {
    await (mapping ? this.mappings.put(key, mapping) : this.mappings.remove(key));
    if (this.state().step !== 'imported') this.change({});
  }

  cancel(): void {
    if (this.state().step === 'saving') return;
    this.stop();
    this.enter({ step: 'cancelled' });
  }

  save(): Promise<void> {
    return (this.saving ??= this.write().finally(() => (this.saving = undefined)));
  }

  async undo(): Promise<void> {
    const last = this.last();
    this.last.set(null);
    try {
      await last?.undo();
      this.enter({ step: 'undone' });
    } catch (error) {
      this.last.set(last);
      this.error.set(describeError(error));
    }
  }

  private async write(): Promise<void> {
    const shown = this.preview();
    if (!shown) return;
    this.enter({ step: 'saving', preview: shown });
    // A plan that was refused is tried again, which shows its cause again.
    const batch = (await this.plan?.batch) ?? (await this.replan().batch);
    if (!batch) return;
    const preview = this.preview() ?? shown;
    try {
      if (!isReady(preview)) return this.enter({ step: 'previewing', preview });
      const undo = await this.restorer.apply(batch, preview.belongings, this.options().replace);
      this.last.set({ files: this.fileNames, undo });
      this.plan = undefined;
      this.enter({ step: 'imported', preview });
    } catch (error) {
      if (!(error instanceof OutdatedBatchError)) {
        return this.enter({ step: 'previewing', preview }, error);
      }
      this.replan();
      await this.write();
    }
  }

  private replan(): Plan {
    const basis = this.library.movies();
    const show = (preview: Preview): ImportState => ({
      step: this.state().step === 'saving' ? 'saving' : 'previewing',
      preview,
    });
    const options = { ...this.options(), mappings: Object.fromEntries(this.mappings.all()) };
    const planned = this.planner.plan(basis, options, {
      progress: (rows) =>
        this.plan === plan && !this.preview() && this.enter({ step: 'parsing', rows }),
      preview: (preview) => this.plan === plan && this.enter(show(preview)),
    });
    const batch = planned.catch((error: unknown) => {
      // The preview stays, so that the choice which led to the refusal can be taken back.
      const preview = this.preview();
      if (this.plan === plan)
        this.enter(preview ? { step: 'previewing', preview } : { step: 'waiting' }, error);
      return null;
    });
    const plan: Plan = (this.plan = { basis, batch });
    return plan;
  }

  private enter(state: ImportState, error?: unknown): void {
    this.state.set(state);
    this.error.set(error ? describeError(error) : null);
  }

  private stop(): void {
    this.plan = undefined;
    this.latestRead.cancel();
    this.planner.stop();
  }
}
