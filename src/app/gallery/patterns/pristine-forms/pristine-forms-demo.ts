import { Component, inject, signal } from '@angular/core';
import { debounce, FormField, required } from '@angular/forms/signals';
import { Movie } from '@movies/domain/movie';
import { FieldMarks } from '@kit/pristine-forms/field-marks';
import { pristineForm } from '@kit/pristine-forms/pristine-form';
import { warnBeforeUnload } from '@kit/pristine-forms/unsaved-changes';
import { SlowWorker } from '@kit/promises/slow-worker';
import { hydrate } from '@kit/rich-models/hydrate';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { oneLine } from '../../widgets/one-line';
import { StateView } from '../../widgets/state-view';
import { FieldStates } from './field-states';

const FIRST = { title: 'Vertigo', notes: 'See it on film', tag: 'classic', genres: ['Thriller'] };

@Component({
  selector: 'app-pristine-forms-demo',
  imports: [EventLogView, FieldMarks, FieldStates, FormField, StateView],
  templateUrl: './pristine-forms-demo.html',
  styleUrl: './pristine-forms-demo.css',
})
export class PristineFormsDemo {
  private readonly server = inject(SlowWorker);

  protected readonly log = new EventLog();
  protected readonly saveFails = signal(false);
  protected readonly form = pristineForm(FIRST, (path) => {
    required(path.title);
    debounce(path.notes, 1500);
    debounce(path.tag, 'blur');
  });
  protected readonly fields = this.form.fields;

  constructor() {
    warnBeforeUnload(() => this.hasUnsavedChanges());
  }

  hasUnsavedChanges(): boolean {
    return this.form.dirty();
  }

  protected addGenre(): void {
    this.fields.genres().controlValue.update((genres) => [...genres, 'Mystery']);
  }

  /** Reaching for a button would blur the field and end its debounce, so this types for you. */
  protected typeInNotes(): void {
    const notes = this.fields.notes();
    notes.controlValue.set(`${notes.controlValue()}, twice`);
    this.log.add(`typed ${oneLine(notes.controlValue())}; the model has ${oneLine(notes.value())}`);
  }

  protected reset(): void {
    this.form.reset();
    this.log.add('reset to the last saved values');
  }

  protected async save(): Promise<void> {
    try {
      const saved = await this.form.save(async ({ tag, ...draft }) => {
        const movie = hydrate({ id: 'demo', ...draft, tags: [tag] }, Movie);
        await this.server.work(this.saveFails() ? 'bad' : movie, 400);
        this.log.add(`saved ${oneLine(movie)}`, 'good');
      });
      if (!saved && this.fields().invalid()) this.log.add('not saved: the form is invalid', 'bad');
    } catch {
      this.log.add('the save failed, and the form keeps your changes', 'bad');
    }
  }
}
