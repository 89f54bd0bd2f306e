import { CalendarDate } from '../calendar-date';
import { MovieRecord } from '../movie';

/** What a lookup can fill, and the letter that stands for it in `Movie.lookedUp`. */
const LETTERS = {
  originalTitle: 'O',
  released: 'Y',
  genres: 'G',
  directors: 'D',
  length: 'L',
  description: 'S',
  countries: 'C',
  languages: 'N',
  cast: 'A',
  posterUrl: 'P',
  imdb: 'I',
  tmdb: 'T',
  wikidata: 'W',
} as const;

export type DetailField = keyof typeof LETTERS;
export const DETAIL_FIELDS = Object.keys(LETTERS) as DetailField[];

export type SourceId = 'wikidata' | 'tmdb';
export type DetailValue = string | number | readonly string[];

export interface Origin {
  readonly source: SourceId;
  readonly date: CalendarDate;
}

/**
 * A value counts as looked up only while it still has the fingerprint it came with. So any change
 * makes it the user's own, and no form, import or sync has to remember to say so.
 */
export interface Mark extends Origin {
  readonly print: string;
}

/** 'cleared' is a looked-up value that the user removed, and that must not come back. */
export type Standing = 'blank' | 'looked-up' | 'own' | 'cleared';

const FIELD_BY_LETTER = new Map<string, DetailField>(
  DETAIL_FIELDS.map((field) => [LETTERS[field], field]),
);

export function isIdField(field: DetailField): field is 'imdb' | 'tmdb' | 'wikidata' {
  return field === 'imdb' || field === 'tmdb' || field === 'wikidata';
}

/** Undefined for a blank. */
export function valueOf(movie: MovieRecord, field: DetailField): DetailValue | undefined {
  const value = (isIdField(field) ? movie.ids?.[field] : movie[field]) ?? '';
  return typeof value === 'number' || value.length ? value : undefined;
}

/** A copy with the value, or without the field if the value is undefined. */
export function withValue(
  movie: MovieRecord,
  field: DetailField,
  value: DetailValue | undefined,
): MovieRecord {
  const changed: Record<string, unknown> = { ...(isIdField(field) ? movie.ids : movie) };
  if (value === undefined) delete changed[field];
  else changed[field] = value;
  return isIdField(field) ? { ...movie, ids: changed } : (changed as MovieRecord);
}

/** FNV-1a. Stored libraries depend on it, so it can never change. */
export function fingerprint(value: DetailValue): string {
  // Sync may put a list in another order, which is no edit.
  const text = typeof value === 'object' ? [...value].sort().join('\n') : String(value);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return ((hash >>> 0) % 36 ** 5).toString(36);
}

/** Reads "wikidata 2026-12-23 G1x2k9D9a8b0; tmdb …". Whatever it cannot read is the user's own. */
export function marksOf({ lookedUp }: MovieRecord): Map<DetailField, Mark> {
  const marks = new Map<DetailField, Mark>();
  if (!lookedUp) return marks;
  const groups = lookedUp.matchAll(/(wikidata|tmdb) (\d{4}-\d\d-\d\d) (\w+)/g);
  for (const [, source, date, prints] of groups) {
    for (const [, letter, print] of prints.matchAll(/([A-Z])([a-z\d]+)/g)) {
      const field = FIELD_BY_LETTER.get(letter);
      if (field) marks.set(field, { source: source as SourceId, date, print });
    }
  }
  return marks;
}

export function withMarks(movie: MovieRecord, marks: ReadonlyMap<DetailField, Mark>): MovieRecord {
  const groups = new Map<string, string[]>();
  for (const field of DETAIL_FIELDS) {
    const mark = marks.get(field);
    if (!mark) continue;
    const head = `${mark.source} ${mark.date} `;
    groups.set(head, [...(groups.get(head) ?? [head]), LETTERS[field], mark.print]);
  }
  const marked = { ...movie };
  if (groups.size) marked.lookedUp = [...groups.values()].map((group) => group.join('')).join('; ');
  else delete marked.lookedUp;
  return marked;
}

export function standingOf(
  movie: MovieRecord,
  field: DetailField,
  marks = marksOf(movie),
): Standing {
  const value = valueOf(movie, field);
  const mark = marks.get(field);
  if (value === undefined) return mark ? 'cleared' : 'blank';
  return mark?.print === fingerprint(value) ? 'looked-up' : 'own';
}

/** The source and date of each value that is still as it was looked up. */
export function originsOf(movie: MovieRecord): Map<DetailField, Mark> {
  const marks = marksOf(movie);
  return new Map([...marks].filter(([field]) => standingOf(movie, field, marks) === 'looked-up'));
}

/** The movie without the looked-up values that `isGoing` picks. The user's own all stay. */
export function withoutLookedUp(
  movie: MovieRecord,
  isGoing: (origin: Origin) => boolean = () => true,
): MovieRecord {
  if (!movie.lookedUp) return movie;
  const marks = marksOf(movie);
  let rest = movie;
  for (const [field, origin] of originsOf(movie)) {
    if (!isGoing(origin)) continue;
    rest = withValue(rest, field, undefined);
    marks.delete(field);
  }
  return withMarks(rest, marks);
}
