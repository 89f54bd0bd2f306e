import {
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  untracked,
  viewChild,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { Movie } from '../../domain/movie';
import { ViewEnter } from '@kit/animations/view-enter';
import { Allowed } from '@kit/policies/allowed';
import { Authorizer } from '@kit/policies/authorizer';
import { HasUnsavedChanges, warnBeforeUnload } from '@kit/pristine-forms/unsaved-changes';
import { LastView } from '../../view-state/last-view';
import { Library } from '../../data/library';
import { Toasts } from '@ui/messages/toasts';
import { BackToList } from '../../widgets/back-to-list';
import { MissingMovie } from '../../widgets/missing-movie';
import { MoviePoster } from '../../widgets/movie-poster';
import { ImportedDetails } from './imported-details';
import { MovieFacts } from './movie-facts';
import { MovieLabels } from './movie-labels';
import { MovieNotes } from './movie-notes';
import { MovieSources } from './movie-sources';
import { MovieVerdict } from './movie-verdict';
import { MovieViewings } from './movie-viewings';

@Component({
  selector: 'app-movie-page',
  imports: [
    Allowed,
    BackToList,
    ImportedDetails,
    MissingMovie,
    MovieFacts,
    MovieLabels,
    MovieNotes,
    MoviePoster,
    MovieSources,
    MovieVerdict,
    MovieViewings,
    RouterLink,
  ],
  templateUrl: './movie-page.html',
  styleUrl: './movie-page.css',
  hostDirectives: [ViewEnter],
})
export class MoviePage implements HasUnsavedChanges {
  /** From the resolver: null if the id is unknown. */
  readonly movie = input.required<Movie | null>();

  private readonly authorizer = inject(Authorizer);
  private readonly lastView = inject(LastView);
  private readonly library = inject(Library);
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);
  private readonly notes = viewChild(MovieNotes);
  private readonly viewings = viewChild(MovieViewings);

  /** Stays on show while it is being deleted, or "not found" would flash before the list. */
  private readonly deleting = linkedSignal<unknown, Movie | null>({
    source: this.movie,
    computation: () => null,
  });

  private readonly stored = computed(() => this.library.get(this.movie()?.id ?? ''));

  /** The movie as it is now, in a list of one: another movie gets a new view, without old drafts. */
  protected readonly shown = linkedSignal<Movie | null, Movie[]>({
    source: () => this.stored() ?? this.deleting(),
    computation: (current, previous) => {
      if (current) return [current];
      // Another tab's delete must not take typed text with it.
      const hasDraft = untracked(() => this.hasUnsavedChanges());
      return previous?.value.filter(({ id }) => hasDraft && id === this.movie()?.id) ?? [];
    },
  });
  protected readonly editable = computed(() => this.authorizer.allows('edit'));

  constructor() {
    warnBeforeUnload(() => this.hasUnsavedChanges());
  }

  hasUnsavedChanges(): boolean {
    if (this.deleting()) return false;
    return [this.notes(), this.viewings()].some((part) => part?.hasUnsavedChanges());
  }

  protected async delete(movie: Movie): Promise<void> {
    if (this.deleting()) return;
    this.deleting.set(movie);
    try {
      const undo = await this.library.remove([movie.id]);
      this.toasts.undoable(`Deleted “${movie.title}”.`, undo);
    } catch (error) {
      this.deleting.set(null);
      this.toasts.error(error);
      return;
    }
    await this.router.navigate(['/movies'], {
      queryParams: this.lastView.params(),
      replaceUrl: true,
    });
  }
}
