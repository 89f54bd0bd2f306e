import {
  afterRenderEffect,
  Component,
  ElementRef,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { Movie } from '../../domain/movie';
import { HasUnsavedChanges } from '@kit/pristine-forms/unsaved-changes';
import { Dialogs } from '@ui/messages/dialogs';
import { MovieEdits } from './movie-edits';

@Component({
  selector: 'app-movie-notes',
  template: `
    <section>
      <div class="cluster heading">
        <h2>Notes</h2>
        @if (editable()) {
          <button
            #opener
            type="button"
            class="button small"
            [attr.aria-expanded]="draft() !== null"
            (click)="open()"
          >
            {{ movie().notes ? 'Change notes' : 'Write notes' }}
          </button>
        }
      </div>
      @if (editable() && draft() !== null) {
        <div class="stack">
          <textarea
            #box
            aria-label="Notes"
            rows="5"
            [value]="draft()"
            (input)="draft.set(box.value)"
          ></textarea>
          <div class="cluster">
            <button type="button" class="button primary" (click)="save(box.value)">
              Save notes
            </button>
            <button type="button" class="button quiet" (click)="close()">Cancel</button>
          </div>
        </div>
      } @else if (movie().notes) {
        <p class="prose" [textContent]="movie().notes"></p>
      } @else {
        <p class="muted">No notes yet.</p>
      }
    </section>
  `,
  styleUrls: ['./section.css', '../../../ui/field-marks.css'],
})
export class MovieNotes implements HasUnsavedChanges {
  readonly movie = input.required<Movie>();
  readonly editable = input.required<boolean>();

  private readonly dialogs = inject(Dialogs);
  private readonly edits = inject(MovieEdits);
  private readonly opener = viewChild<ElementRef<HTMLElement>>('opener');
  private readonly box = viewChild<ElementRef<HTMLElement>>('box');

  /** Null while the notes are only shown. */
  protected readonly draft = signal<string | null>(null);
  private original = '';

  constructor() {
    afterRenderEffect(() => this.box()?.nativeElement.focus());
  }

  hasUnsavedChanges(): boolean {
    return this.draft() !== null && this.draft() !== this.original;
  }

  protected open(): void {
    this.box()?.nativeElement.focus();
    if (this.draft() !== null) return;
    this.original = this.movie().notes ?? '';
    this.draft.set(this.original);
  }

  protected close(): void {
    this.draft.set(null);
    this.opener()?.nativeElement.focus();
  }

  protected async save(text: string): Promise<void> {
    if (!this.hasUnsavedChanges()) return this.close();
    if ((this.movie().notes ?? '') !== this.original && !(await this.mayReplace())) return;
    if (await this.edits.apply(this.movie(), (movie) => movie.setNotes(text))) this.close();
  }

  private async mayReplace(): Promise<boolean> {
    const choice = await this.dialogs.choose({
      title: 'These notes were changed in another tab',
      text: 'Saving yours replaces what was written there.',
      choices: [
        { value: 'stay', label: 'Keep editing' },
        { value: 'replace', label: 'Save mine', tone: 'primary' },
      ],
    });
    return choice === 'replace';
  }
}
