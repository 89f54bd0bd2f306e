import { isEqual, union } from 'lodash-es';
import { yieldLookedUp } from '../lookup/yield-looked-up';
import { MovieRecord } from '../movie';
import { Viewing } from '../movie-parts';
import { joinViewings, mergeViewings } from './merge-viewings';
import { plainTitle } from './title-key';

/** A field for which both sides have a value, and not the same one. */
export interface Difference {
  readonly label: string;
  readonly first: unknown;
  readonly second: unknown;
}

export interface Merged {
  readonly record: MovieRecord;
  readonly differences: readonly Difference[];
}

const SINGLE_FIELDS = {
  title: 'title',
  originalTitle: 'original title',
  kind: 'kind',
  released: 'year',
  genres: 'genres',
  directors: 'directors',
  length: 'length',
  rating: 'rating',
  publicRating: 'public rating',
  notes: 'notes',
  description: 'description',
  countries: 'countries',
  languages: 'languages',
  cast: 'cast',
  posterUrl: 'poster address',
} as const;

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (Array.isArray(value) && !value.length);
}

/** Fills the blanks of `first`, and adds flags, ids, tags and lists. */
function mergeFields(one: MovieRecord, other: MovieRecord, replace: boolean): Merged {
  const [first, second] = yieldLookedUp(one, other, replace);
  const record: MovieRecord & Record<string, unknown> = { ...first };
  const differences: Difference[] = [];
  const choose = <T>(label: string, a: T, b: T): T => {
    if (isBlank(a)) return b;
    if (isBlank(b) || isEqual(a, b)) return a;
    differences.push({ label, first: a, second: b });
    return replace ? b : a;
  };

  for (const [field, label] of Object.entries(SINGLE_FIELDS)) {
    const value = second[field as keyof typeof SINGLE_FIELDS];
    if (isBlank(value)) continue;
    if (field === 'title' && plainTitle(first.title) === plainTitle(second.title)) continue;
    record[field] = choose(label, record[field], value);
  }
  // The day belongs to the rating, so it comes along only where that does.
  const isNewRating = record.rating !== first.rating;
  if (isNewRating && !isBlank(first.rating)) delete record.ratedOn;
  if (second.ratedOn && (isBlank(second.rating) || record.rating === second.rating)) {
    if (replace || isNewRating || !first.ratedOn) record.ratedOn = second.ratedOn;
  }
  // Pictures are not compared, so none is replaced: the preview could not say that it differs.
  if (second.posterId && !first.posterId) record.posterId = second.posterId;
  for (const flag of ['watched', 'watchlist', 'liked'] as const) {
    if (second[flag]) record[flag] = true;
  }
  if (second.ids) record.ids = { ...second.ids, ...first.ids };
  if (second.tags) record.tags = union(first.tags, second.tags);
  if (second.lists) {
    const lists = new Map(first.lists?.map((entry) => [entry.name, entry]));
    for (const entry of second.lists) {
      const { name } = entry;
      const own = lists.get(name);
      const position = choose(`place in “${name}”`, own?.position ?? null, entry.position);
      const note = choose(`note in “${name}”`, own?.note, entry.note);
      lists.set(name, { ...own, name, position, ...(note && { note }) });
    }
    record.lists = [...lists.values()];
  }
  return { record, differences };
}

function joinText(first: string | null | undefined, second: string, separator: string): string {
  if (!first) return second;
  const holdsIt = (separator + first + separator).includes(separator + second + separator);
  return holdsIt ? first : first + separator + second;
}

/** Joins two rows of one import. Texts are both kept; otherwise the earlier row wins. */
export function joinRows(earlier: MovieRecord, later: MovieRecord): Merged {
  const merged = mergeFields(earlier, { ...later, notes: null }, false);
  const { record } = merged;
  if (later.notes) record.notes = joinText(earlier.notes, later.notes, '\n\n');
  if (later.viewings) record.viewings = joinViewings(earlier.viewings ?? [], later.viewings);
  if (later.extra) {
    const extra = new Map(Object.entries(earlier.extra ?? {}));
    for (const [heading, text] of Object.entries(later.extra)) {
      extra.set(heading, joinText(extra.get(heading), text, '; '));
    }
    record.extra = Object.fromEntries(extra);
  }
  return merged;
}

/** Merges what an import says of a movie into the user's own. */
export function mergeIntoOwn(own: MovieRecord, imported: MovieRecord, replace: boolean): Merged {
  const { record, differences: ofFields } = mergeFields(own, imported, replace);
  const differences = [...ofFields];
  if (imported.viewings) {
    const { viewings, differs } = mergeViewings(own.viewings ?? [], imported.viewings, replace);
    record.viewings = viewings;
    if (differs) differences.push({ label: 'viewings', first: null, second: null });
  }
  if (imported.extra) {
    const extra = new Map(Object.entries(own.extra ?? {}));
    for (const [heading, text] of Object.entries(imported.extra)) {
      const first = extra.get(heading) ?? text;
      if (first !== text) differences.push({ label: `“${heading}”`, first, second: text });
      extra.set(heading, replace ? text : first);
    }
    record.extra = Object.fromEntries(extra);
  }
  return { record, differences };
}

const byDate = ({ date: a }: Viewing, { date: b }: Viewing): number =>
  Number((a ?? '') > (b ?? '')) - Number((a ?? '') < (b ?? ''));

/** Makes joined rows fit to store. A movie rated only in its viewings takes the latest rating. */
export function settleRows(rows: MovieRecord): MovieRecord {
  if (!rows.viewings) return rows;
  const record = { ...rows };
  const viewings = rows.viewings.map(({ date, rating, rewatch, review }) => ({
    date,
    rating,
    rewatch,
    review,
  }));
  record.viewings = viewings.sort(byDate);
  const rating = rows.rating ?? viewings.findLast((viewing) => viewing.rating)?.rating;
  if (rating) record.rating = rating;
  return record;
}
