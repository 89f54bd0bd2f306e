import {
  afterRenderEffect,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { submit } from '@angular/forms/signals';
import { formatDate } from '../../domain/calendar-date';
import { deleteViewing, logViewing } from '../../domain/diary/log-viewing';
import { Movie } from '../../domain/movie';
import { Viewing } from '../../domain/movie-parts';
import { TogglePanel } from '@kit/animations/toggle-panel';
import { pristineForm } from '@kit/pristine-forms/pristine-form';
import { HasUnsavedChanges } from '@kit/pristine-forms/unsaved-changes';
import { Clock } from '@platform/clock';
import { ReviewText } from '../../widgets/review-text';
import { StarRating } from '../../widgets/star-rating';
import { fromViewingDraft, toViewingDraft, viewingRules } from '../../widgets/viewing-draft';
import { ViewingFields } from '../../widgets/viewing-fields';
import { MovieEdits } from './movie-edits';

/** A movie's diary, newest first, and a panel for adding to it. */
@Component({
  selector: 'app-movie-viewings',
  imports: [ReviewText, StarRating, TogglePanel, ViewingFields],
  templateUrl: './movie-viewings.html',
  styleUrls: ['./section.css', './movie-viewings.css'],
})
export class MovieViewings implements HasUnsavedChanges {
  readonly movie = input.required<Movie>();
  readonly editable = input.required<boolean>();

  private readonly clock = inject(Clock);
  private readonly edits = inject(MovieEdits);
  private readonly opener = viewChild<ElementRef<HTMLElement>>('opener');

  /** A panel that is put away keeps its draft; one that is closed does not. */
  protected readonly panel = signal<'closed' | 'open' | 'put away'>('closed');
  protected readonly form = pristineForm(toViewingDraft({}), viewingRules);
  protected readonly viewings = computed(() =>
    this.movie().viewings.toSorted((a, b) => (b.date ?? '').localeCompare(a.date ?? '')),
  );

  constructor() {
    afterRenderEffect(() => {
      if (this.panel() === 'open') untracked(() => this.form.fields.date().focusBoundControl());
    });
  }

  hasUnsavedChanges(): boolean {
    return this.panel() !== 'closed' && this.form.dirty();
  }

  protected dayOf({ date }: Viewing): string {
    return date ? formatDate(date) : 'Date unknown';
  }

  protected toggle(): void {
    if (this.panel() === 'closed') {
      const rewatch = this.movie().viewings.length > 0;
      this.form.load(toViewingDraft({ date: this.clock.today(), rewatch }));
    }
    this.panel.update((panel) => (panel === 'open' ? 'put away' : 'open'));
  }

  protected close(): void {
    this.panel.set('closed');
    this.opener()?.nativeElement.focus();
  }

  protected async add(event: Event): Promise<void> {
    event.preventDefault();
    // The panel stays for its leave effect, long enough for a second click.
    if (this.panel() !== 'open') return;
    const { fields } = this.form;
    await submit(fields, async () => {
      const viewing = fromViewingDraft(fields().value());
      const log = (movie: Movie): void => logViewing(movie, viewing, this.clock.today());
      if (await this.edits.apply(this.movie(), log)) this.close();
    });
  }

  protected remove(viewing: Viewing): void {
    this.opener()?.nativeElement.focus();
    const change = (movie: Movie): void => deleteViewing(movie, viewing);
    void this.edits.apply(this.movie(), change, 'Removed the viewing.');
  }
}
