import {
  Component,
  effect,
  inject,
  input,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { FormField } from '@angular/forms/signals';
import { Movie } from '../../domain/movie';
import { Poster } from '../../domain/movie-parts';
import { FieldMarks } from '@kit/pristine-forms/field-marks';
import { pristineForm } from '@kit/pristine-forms/pristine-form';
import { HasUnsavedChanges, warnBeforeUnload } from '@kit/pristine-forms/unsaved-changes';
import { Library } from '../../data/library';
import { BottomBar } from '@ui/bottom-bar';
import { FactFields } from './fact-fields';
import { FindDetailsButton } from './find-details-button';
import { MovieDraft, toDraft } from './movie-draft';
import { movieRules } from './movie-rules';
import { MovieSaver } from './movie-saver';
import { PersonalFields } from './personal-fields';
import { PosterField } from './poster-field';
import { SaveFailure } from './save-failure';
import { ViewingsEditor } from './viewings-editor';

/** The user chose not to save. Rejecting is what keeps the form's values unsaved. */
class SaveCancelled extends Error {}

@Component({
  selector: 'app-movie-form',
  imports: [
    BottomBar,
    FactFields,
    FieldMarks,
    FindDetailsButton,
    FormField,
    PersonalFields,
    PosterField,
    SaveFailure,
    ViewingsEditor,
  ],
  templateUrl: './movie-form.html',
  styleUrl: './movie-form.css',
})
export class MovieForm implements HasUnsavedChanges {
  /** One without an id is new. */
  readonly movie = input.required<Movie>();
  readonly saved = output<Movie>();
  readonly cancelled = output();

  private readonly library = inject(Library);
  private readonly saver = inject(MovieSaver);
  private readonly posterField = viewChild.required(PosterField);
  private base = new Movie();
  private basePoster: Promise<Poster | null> = Promise.resolve(null);

  protected readonly form = pristineForm(toDraft(this.base), movieRules);
  protected readonly failure = signal<unknown>(null);

  constructor() {
    effect(() => {
      const movie = this.movie();
      untracked(() => this.load(movie));
    });
    warnBeforeUnload(() => this.hasUnsavedChanges());
  }

  hasUnsavedChanges(): boolean {
    return this.form.dirty();
  }

  protected reset(): void {
    this.failure.set(null);
    this.form.reset();
  }

  protected async save(event: Event): Promise<void> {
    event.preventDefault();
    this.failure.set(null);
    if (!(await this.posterField().ready())) return;
    let stored: Movie | undefined;
    try {
      await this.form.save(async (draft) => void (stored = await this.store(draft)));
    } catch (error) {
      if (!(error instanceof SaveCancelled)) this.failure.set(error);
    }
    if (stored) this.saved.emit(stored);
  }

  private async store(draft: MovieDraft): Promise<Movie | undefined> {
    const outcome = await this.saver.save({ base: this.base, basePoster: this.basePoster, draft });
    if (outcome.state === 'cancelled') throw new SaveCancelled();
    this.load(outcome.movie);
    return outcome.state === 'saved' ? outcome.movie : undefined;
  }

  private load(movie: Movie): void {
    this.base = movie;
    this.basePoster = movie.posterId
      ? this.library.poster(movie.posterId).catch(() => null)
      : Promise.resolve(null);
    this.form.load(toDraft(movie));
  }
}
