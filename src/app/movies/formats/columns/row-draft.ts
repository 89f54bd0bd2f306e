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
  /** A cell under a bare "Date", which is a viewing only if the movie was seen. */
  bareDate: { heading: string; text: string } | undefined;
  rewatch = false;
  review: string | undefined;
  entry: string | undefined;
  position: { value: number; heading: string } | undefined;
  /** Counts towards one note on the whole file. */
  rounded = false;

  keep(heading: string, text: string): void {
    const extra = (this.record.extra ??= {}) as Record<string, string>;
    // Assigning to "__proto__" would be ignored, and the cell lost.
    if (heading === '__proto__') this.record.extra = { ...extra, [heading]: text };
    else extra[heading] = text;
  }
}
