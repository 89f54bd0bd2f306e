import { CalendarDate } from '../../domain/calendar-date';
import { MovieRecord } from '../../domain/movie';

/** What the cells of one row have said so far. */
export class RowDraft {
  readonly record: MovieRecord = { id: '', title: '' };
  dates: CalendarDate[] | undefined;
  /** False where a cell says "no", which outweighs a rating. */
  watched: boolean | undefined;
  /** What a yes, a no or a status said, as opposed to a date. */
  saidWatched: boolean | undefined;
  /** True where a cell says "no" in so many words. That outweighs a count of plays. */
  isDenied = false;
  plays: number | undefined;
  /** The cells that gave `dates`. Under a bare "Date", they are viewings only if the movie was seen. */
  dateCells: { heading: string; text: string; isBare: boolean }[] | undefined;
  /** The first title in another column, for a row that has none. */
  otherTitle: string | undefined;
  show: string | undefined;
  season: number | undefined;
  episode: number | undefined;
  /** Says what the row is, if it is no movie. */
  nonMovie: string | undefined;
  rewatch = false;
  review: string | undefined;
  entry: string | undefined;
  position: { value: number; heading: string } | undefined;
  /** Each counts towards one note on the whole file. */
  rounded = false;
  lostDate = false;

  sayWatched(isWatched: boolean): void {
    this.saidWatched ||= isWatched;
    this.watched ||= isWatched;
  }

  keep(heading: string, text: string): void {
    const extra = (this.record.extra ??= {}) as Record<string, string>;
    // Assigning to "__proto__" would be ignored, and the cell lost.
    if (heading === '__proto__') this.record.extra = { ...extra, [heading]: text };
    else extra[heading] = text;
  }
}
