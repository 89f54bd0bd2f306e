import {
  asText,
  checked,
  Converter,
  listOf,
  nullable,
  recordOf,
} from '../../kit/rich-models/converters';
import { asModel, Converters, DataOf, hydrate } from '../../kit/rich-models/hydrate';
import { Bounds, within } from './bounds';
import { CalendarDate } from './calendar-date';
import { asDate, ExternalIds, isKind, Kind, KINDS, ListEntry, STARS, Viewing } from './movie-parts';
import { asSharedList, asSharedText } from './shared-values';

/** Every field of a movie, as plain data. */
export type MovieData = DataOf<Movie>;

/** A movie as it is stored and sent: fields that hold their default are left out. */
export type MovieRecord = Pick<MovieData, 'id' | 'title'> & Partial<MovieData>;

// Shared by every movie that has none: at 100,000 movies, empty arrays would cost megabytes.
const NONE: readonly never[] = Object.freeze([]);
const NOTHING: Readonly<Record<string, never>> = Object.freeze({});

/** A movie and its rules. Methods replace arrays and never change them, so `copy` can be shallow. */
export class Movie {
  static readonly RATING = STARS;
  static readonly PUBLIC_RATING = new Bounds(0, 10);
  static readonly LENGTH = new Bounds(0, 60_000, 1);
  static readonly RELEASED = new Bounds(1870, 2200, 1);

  static readonly converters: Converters<Movie> = {
    originalTitle: nullable(asText),
    kind: checked(asText, isKind, `one of ${KINDS.join(', ')}`) as Converter<Kind>,
    released: nullable(within(Movie.RELEASED)),
    genres: listOf(asSharedText),
    directors: listOf(asText),
    tags: listOf(asText),
    length: nullable(within(Movie.LENGTH)),
    rating: nullable(within(Movie.RATING)),
    publicRating: nullable(within(Movie.PUBLIC_RATING)),
    viewings: listOf(asModel(Viewing)),
    ratedOn: nullable(asDate),
    lists: listOf(asModel(ListEntry)),
    notes: nullable(asText),
    ids: recordOf(asText),
    extra: recordOf(asText),
    posterId: nullable(asText),
    description: nullable(asText),
    countries: asSharedList,
    languages: asSharedList,
    cast: listOf(asSharedText),
    posterUrl: nullable(asText),
    lookedUp: nullable(asText),
  };

  id = '';
  title = '';
  originalTitle: string | null = null;
  kind: Kind = 'movie';
  released: number | null = null;
  genres: readonly string[] = NONE;
  directors: readonly string[] = NONE;
  tags: readonly string[] = NONE;
  /** In minutes. */
  length: number | null = null;
  /** The user's own stars. */
  rating: number | null = null;
  /** A site's average, out of 10. */
  publicRating: number | null = null;
  watched = false;
  watchlist = false;
  liked = false;
  viewings: readonly Viewing[] = NONE;
  ratedOn: CalendarDate | null = null;
  lists: readonly ListEntry[] = NONE;
  notes: string | null = null;
  ids: ExternalIds = NOTHING;
  /** Imported columns that have no field of their own, by heading. */
  extra: Readonly<Record<string, string>> = NOTHING;
  posterId: string | null = null;
  description: string | null = null;
  countries: readonly string[] = NONE;
  languages: readonly string[] = NONE;
  /** The main actors only. */
  cast: readonly string[] = NONE;
  /** The address of a looked-up poster. The user's own, under `posterId`, goes before it. */
  posterUrl: string | null = null;
  /** The source and date of each looked-up value. Read it with `lookup/provenance`. */
  lookedUp: string | null = null;
  /** True for a movie of the sample, until the user changes it. */
  sample = false;

  /** Null removes the rating. */
  setRating(stars: number | null, day: CalendarDate | null = null): void {
    if (stars !== null && !Movie.RATING.includes(stars)) {
      throw new RangeError(`A rating must be ${Movie.RATING.expected}, not ${stars}.`);
    }
    this.rating = stars;
    this.ratedOn = stars === null ? null : day;
  }

  makeLonger(): void {
    this.length = Movie.LENGTH.clamp((this.length ?? 0) + 1);
  }

  /** An unknown length stays unknown. */
  makeShorter(): void {
    if (this.length !== null) this.length = Movie.LENGTH.clamp(this.length - 1);
  }

  setFlag(flag: 'watched' | 'watchlist' | 'liked', value: boolean): void {
    this[flag] = value;
  }

  setNotes(text: string): void {
    this.notes = text.trim() ? text : null;
  }

  addViewing(viewing: Partial<Viewing>): void {
    this.viewings = [
      ...this.viewings,
      hydrate({ rewatch: this.viewings.length > 0, ...viewing }, Viewing),
    ];
    this.watched = true;
  }

  removeViewing(viewing: Viewing): void {
    this.viewings = this.viewings.filter((other) => other !== viewing);
  }

  addTag(text: string): void {
    const tag = text.trim();
    if (tag && !this.tags.includes(tag)) this.tags = [...this.tags, tag];
  }

  removeTag(tag: string): void {
    this.tags = this.tags.filter((other) => other !== tag);
  }

  /** A movie that is on the list already keeps its place. */
  addToList(text: string, position: number | null = null): void {
    const name = text.trim();
    if (name && !this.entryIn(name))
      this.lists = [...this.lists, hydrate({ name, position }, ListEntry)];
  }

  removeFromList(name: string): void {
    this.lists = this.lists.filter((entry) => entry.name !== name);
  }

  entryIn(listName: string): ListEntry | undefined {
    return this.lists.find((entry) => entry.name === listName);
  }

  copy(): this {
    return Object.assign(new (this.constructor as new () => this)(), this);
  }

  toJSON(): MovieRecord {
    return toRecord(this);
  }
}

const DEFAULTS = new Movie();
const OPTIONAL_FIELDS = (Object.keys(DEFAULTS) as (keyof MovieData)[]).filter(
  (field) => field !== 'id' && field !== 'title',
);

function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === undefined;
  return (Array.isArray(value) ? value : Object.keys(value)).length === 0;
}

/** Leaves out every default, which makes stored pages several times smaller and quicker to read. */
export function toRecord(movie: MovieRecord): MovieRecord {
  const record: MovieRecord & Record<string, unknown> = { id: movie.id, title: movie.title };
  for (const field of OPTIONAL_FIELDS) {
    const value = movie[field];
    if (value !== DEFAULTS[field] && !isEmpty(value))
      (record as Record<string, unknown>)[field] = value;
  }
  return record;
}
