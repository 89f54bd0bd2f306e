import { Component, computed, inject, input, viewChild } from '@angular/core';
import { Router } from '@angular/router';
import { Movie } from '../../domain/movie';
import { ViewEnter } from '@kit/animations/view-enter';
import { HasUnsavedChanges } from '@kit/pristine-forms/unsaved-changes';
import { LastView } from '../../view-state/last-view';
import { Toasts } from '@ui/messages/toasts';
import { MissingMovie } from '../../widgets/missing-movie';
import { MovieForm } from './movie-form';

/** Edits a movie, or adds one. */
@Component({
  selector: 'app-edit-movie-page',
  imports: [MissingMovie, MovieForm],
  template: `
    @if (movie(); as movie) {
      <div class="page">
        <h1>{{ isNew() ? 'Add a movie' : 'Edit “' + movie.title + '”' }}</h1>
        <app-movie-form [movie]="movie" (saved)="showSaved($event)" (cancelled)="leave(movie)" />
      </div>
    } @else {
      <app-missing-movie />
    }
  `,
  styles: 'h1 { overflow-wrap: anywhere; } .page { padding-bottom: 1rem; }',
  hostDirectives: [ViewEnter],
})
export class EditMoviePage implements HasUnsavedChanges {
  /** From the resolver: a blank movie to add one, and null if the id is unknown. */
  readonly movie = input.required<Movie | null>();

  private readonly lastView = inject(LastView);
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);
  private readonly form = viewChild(MovieForm);

  protected readonly isNew = computed(() => !this.movie()?.id);

  hasUnsavedChanges(): boolean {
    return this.form()?.hasUnsavedChanges() ?? false;
  }

  protected showSaved(movie: Movie): void {
    this.toasts.show(`${this.isNew() ? 'Added' : 'Saved'} “${movie.title}”.`);
    this.leave(movie);
  }

  /** Replaces this page in the history, so that Back does not lead into a finished form. */
  protected leave({ id }: Movie): void {
    const queryParams = id ? {} : this.lastView.params();
    void this.router.navigate(id ? ['/movies', id] : ['/movies'], {
      queryParams,
      replaceUrl: true,
    });
  }
}
