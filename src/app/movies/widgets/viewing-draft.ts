import { SchemaPathTree, validate } from '@angular/forms/signals';
import { isCalendarDate } from '../domain/calendar-date';
import { Viewing } from '../domain/movie-parts';

/** A viewing as its controls hold it: what is unknown is empty text. */
export interface ViewingDraft {
  date: string;
  rating: number | null;
  rewatch: boolean;
  review: string;
}

export const NOT_A_DATE = 'Enter a whole date, or leave it empty.';

export function toViewingDraft(viewing: Partial<Viewing>): ViewingDraft {
  const { date, rating = null, rewatch = false, review } = viewing;
  return { date: date ?? '', rating, rewatch, review: review ?? '' };
}

export function fromViewingDraft({ date, rating, rewatch, review }: ViewingDraft): Viewing {
  return { date: date || null, rating, rewatch, review: review.trim() ? review : null };
}

export function viewingRules(path: SchemaPathTree<ViewingDraft>): void {
  validate(path.date, ({ value }) =>
    !value() || isCalendarDate(value()) ? null : { kind: 'date', message: NOT_A_DATE },
  );
}
