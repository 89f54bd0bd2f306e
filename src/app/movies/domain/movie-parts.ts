import { asText, checked, nullable } from '../../kit/rich-models/converters';
import { Converters } from '../../kit/rich-models/hydrate';
import { Bounds, within } from './bounds';
import { CalendarDate, isCalendarDate } from './calendar-date';

export const KINDS = ['movie', 'short', 'series', 'episode', 'other'] as const;
export type Kind = (typeof KINDS)[number];

export const ID_SOURCES = ['imdb', 'tmdb', 'letterboxd', 'trakt', 'movielens', 'wikidata'] as const;
export type IdSource = (typeof ID_SOURCES)[number];
export type ExternalIds = Readonly<Partial<Record<IdSource, string>>>;

export const STARS = new Bounds(0.5, 5, 0.5);

export const asDate = checked(asText, isCalendarDate, 'a date written as YYYY-MM-DD');

export function isKind(text: string): text is Kind {
  return (KINDS as readonly string[]).includes(text);
}

/** One time that the user watched a movie. */
export class Viewing {
  static readonly converters: Converters<Viewing> = {
    date: nullable(asDate),
    rating: nullable(within(STARS)),
    review: nullable(asText),
  };

  date: CalendarDate | null = null;
  rating: number | null = null;
  rewatch = false;
  review: string | null = null;
}

/** A movie's place in one of the user's lists. An unranked list has no positions. */
export class ListEntry {
  static readonly converters: Converters<ListEntry> = {
    position: nullable(within(new Bounds(0, Number.MAX_SAFE_INTEGER, 1))),
    note: asText,
  };

  name = '';
  position: number | null = null;
  /** Why the movie is on the list. Most entries have none, and are written without it. */
  note?: string = undefined;
}

/** A picture. It is stored apart from its movie, which refers to it by `posterId`. */
export interface Poster {
  readonly type: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}
