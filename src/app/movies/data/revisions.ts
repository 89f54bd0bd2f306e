import { Movie, MovieData } from '../domain/movie';
import { ListEntry, Viewing } from '../domain/movie-parts';

/** What one write does to one movie. It adds if there is no `before`, and removes if no `after`. */
export interface Revision {
  readonly before?: Movie;
  readonly after?: Movie;
}

type Field = keyof MovieData;

const FIELDS = (Object.keys(new Movie()) as Field[]).filter((field) => field !== 'sample');

function same(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

export function sameMovie(a: Movie, b: Movie): boolean {
  return a === b || FIELDS.every((field) => same(a[field], b[field]));
}

/** What stays the same when an entry is revised: a viewing's day, a list's name, or a tag itself. */
function keyOf(entry: unknown): unknown {
  if (entry instanceof Viewing) return entry.date;
  return entry instanceof ListEntry ? entry.name : entry;
}

/** Drops the entries that were added and brings back those that were dropped. */
function revertEntries(before: unknown[], after: unknown[], now: unknown[]): unknown[] {
  const has = (list: unknown[], entry: unknown): boolean =>
    list.some((other) => same(entry, other));
  // Bringing back the old form of an entry that was revised again since would make two of it.
  const revisedSince = after.filter((entry) => !has(before, entry) && !has(now, entry)).map(keyOf);
  return [
    ...now.filter((entry) => has(before, entry) || !has(after, entry)),
    ...before.filter(
      (entry) => !has(after, entry) && !has(now, entry) && !revisedSince.includes(keyOf(entry)),
    ),
  ];
}

function revertValue(before: unknown, after: unknown, now: unknown): unknown {
  if (same(now, after)) return before;
  return Array.isArray(now) ? revertEntries(before as unknown[], after as unknown[], now) : now;
}

/** What takes a revision back, now that the movie is `current`. Later work on it always stays. */
export function revert({ before, after }: Revision, current: Movie | undefined): Revision | null {
  if (!after) return current ? null : { after: before };
  if (!current) return null;
  if (sameMovie(current, after)) return { before: current, after: before };
  if (!before) return null;
  const values = FIELDS.map((field) => [
    field,
    revertValue(before[field], after[field], current[field]),
  ]);
  const reverted = Object.assign(current.copy(), Object.fromEntries(values) as object);
  // A rating and its day are one fact, and so are a later viewing and having watched.
  if (current.rating !== after.rating || current.ratedOn !== after.ratedOn) {
    reverted.setRating(current.rating, current.ratedOn);
  }
  if (current.viewings.length > after.viewings.length) reverted.watched = current.watched;
  return { before: current, after: reverted };
}
