import { inject, Service } from '@angular/core';
import { Clock } from '@platform/clock';
import { Toasts } from '@ui/messages/toasts';
import { chosen, refused } from '../../domain/lookup/fill';
import { Film } from '../../domain/lookup/film';
import { DetailField, withValue } from '../../domain/lookup/provenance';
import { MovieRecord } from '../../domain/movie';
import { DetailsWriter } from './details-writer';

/** The user's own word on one movie's details. Each offers Undo, or gives false and says why not. */
@Service()
export class MovieMatches {
  private readonly clock = inject(Clock);
  private readonly toasts = inject(Toasts);
  private readonly writer = inject(DetailsWriter);

  /** `date` is the day on which the film was looked up. */
  choose(movie: MovieRecord, film: Film, date = this.clock.today()): Promise<boolean> {
    return this.change(movie, `Filled in “${movie.title}”.`, (current) =>
      chosen(current, this.writer.speller()(film), date),
    );
  }

  refuse(movie: MovieRecord): Promise<boolean> {
    return this.change(movie, `“${movie.title}” is left without looked-up details.`, (current) =>
      refused(current, this.clock.today()),
    );
  }

  /** The value's mark stays, which is what keeps it from coming back. */
  remove(movie: MovieRecord, field: DetailField, name: string): Promise<boolean> {
    return this.change(movie, `Removed: ${name}.`, (current) =>
      withValue(current, field, undefined),
    );
  }

  private async change(
    { id }: MovieRecord,
    announcement: string,
    change: (movie: MovieRecord) => MovieRecord,
  ): Promise<boolean> {
    try {
      this.toasts.undoable(announcement, await this.writer.change([id], change));
      return true;
    } catch (error) {
      this.toasts.error(error);
      return false;
    }
  }
}
