import { Component, computed, inject, linkedSignal, output, signal } from '@angular/core';
import { countOf } from '@movies/domain/count-of';
import { Movie } from '@movies/domain/movie';
import { FILTERS } from '@movies/domain/query/filters';
import { nextPositionIn } from '@movies/domain/ranked-list';
import { LISTS } from '@movies/domain/user-record';
import { Value } from '@kit/multi-filter/column-index/dictionary';
import { Allowed } from '@kit/policies/allowed';
import { Library, Undo } from '@movies/data/library';
import { Toasts } from '@ui/messages/toasts';
import { BottomBar } from '@ui/bottom-bar';
import { NameForm } from '@ui/name-form';
import { Selection } from './selection';

/** Changes every selected movie in one transaction, with Undo. */
@Component({
  selector: 'app-bulk-bar',
  imports: [Allowed, NameForm],
  templateUrl: './bulk-bar.html',
  styleUrl: './bulk-bar.css',
  hostDirectives: [BottomBar],
  host: { '[hidden]': 'isEmpty()' },
})
export class BulkBar {
  /** The bar is about to go, so the focus needs a new place. */
  readonly leaving = output();

  private readonly library = inject(Library);
  private readonly toasts = inject(Toasts);

  protected readonly selection = inject(Selection);
  protected readonly isEmpty = computed(() => this.selection.extent() === 'none');
  protected readonly naming = linkedSignal<boolean, 'tag' | 'list' | null>({
    source: this.isEmpty,
    computation: () => null,
  });
  protected readonly knownNames = signal<Value[]>([]);
  protected readonly amount = computed(() => countOf(this.selection.movies().length, 'movie'));

  protected async askForName(kind: 'tag' | 'list'): Promise<void> {
    this.naming.set(kind);
    // Loaded only now, to keep lodash out of the first page.
    const { distinctOptions } = await import('@kit/multi-filter/column-index/distinct-options');
    const asked = this.naming() ?? kind;
    const inUse = distinctOptions(this.library.movies(), FILTERS[asked].valuesOf);
    // A list that is still empty has only its record.
    const lists = this.library.records().filter(({ collection }) => collection === LISTS);
    const recorded = asked === 'list' ? lists.map(({ key }) => key) : [];
    this.knownNames.set([...new Set([...inUse, ...recorded])]);
  }

  protected tag(name: string): Promise<void> {
    return this.edit(`Tagged ${this.amount()} “${name}”.`, (movie) => movie.addTag(name));
  }

  /** A ranked list takes the movies at its end, in the table's order. */
  protected addToList(name: string): Promise<void> {
    const next = nextPositionIn(name, this.library.movies());
    const newcomers = this.selection.movies().filter((movie) => !movie.entryIn(name));
    const places = new Map(
      next === null ? [] : newcomers.map(({ id }, index) => [id, next + index]),
    );
    return this.edit(`Added ${this.amount()} to “${name}”.`, (movie) =>
      movie.addToList(name, places.get(movie.id)),
    );
  }

  protected markWatched(): Promise<void> {
    return this.edit(`Marked ${this.amount()} as watched.`, (movie) =>
      movie.setFlag('watched', true),
    );
  }

  protected remove(): Promise<void> {
    return this.report(`Deleted ${this.amount()}.`, this.library.remove(this.ids()));
  }

  protected close(): void {
    this.leaving.emit();
    this.selection.clear();
  }

  private edit(done: string, change: (movie: Movie) => void): Promise<void> {
    return this.report(done, this.library.edit(this.ids(), change));
  }

  /** A failed write keeps the selection and the typed name, to try again. */
  private async report(done: string, write: Promise<Undo>): Promise<void> {
    try {
      this.toasts.undoable(done, await write);
      this.close();
    } catch (error) {
      this.toasts.error(error);
    }
  }

  private ids(): string[] {
    return this.selection.movies().map(({ id }) => id);
  }
}
