import { Movie } from '@movies/domain/movie';

/** A replacement for `Movie`, with state that is derived and so never stored. */
export class TimedMovie extends Movie {
  get duration(): string | null {
    return this.length === null
      ? null
      : `${Math.floor(this.length / 60)} h ${this.length % 60} min`;
  }
}
