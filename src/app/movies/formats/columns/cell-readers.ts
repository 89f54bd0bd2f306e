import { union } from 'lodash-es';
import { Movie } from '../../domain/movie';
import { IdSource } from '../../domain/movie-parts';
import { DateOrder, parseDate, parseDates, parseYear } from '../cells/dates';
import { parseLength, unitOf } from '../cells/lengths';
import { parseLabels, parsePeople } from '../cells/names';
import { parseWhole } from '../cells/numbers';
import { parseAverage, parseStars } from '../cells/ratings';
import { parseAddress, parseImdbId, parseNumericId } from '../cells/site-ids';
import { parseFlag, parseKind, parseStatus } from '../cells/words';
import { Layout } from '../sources/source';
import { Column } from './describe-columns';
import { Field } from './fields';
import { isBareDate } from './headings';
import { RowDraft } from './row-draft';

/** Puts a filled cell into the draft. If it is bad, gives the end of the sentence "… is not". */
export type CellReader = (text: string, draft: RowDraft) => string | undefined;

const MEMO_SIZE = 5000;

/** Years, genres and dates repeat all the way down a column, so each is parsed only once. */
function reader<T>(
  expected: string,
  parse: (text: string) => T | undefined,
  store: (draft: RowDraft, value: T, text: string) => unknown,
): CellReader {
  const memo = new Map<string, T | undefined>();
  return (text, draft) => {
    let value = memo.get(text);
    if (value === undefined) {
      value = parse(text);
      if (value === undefined) return expected;
      if (memo.size < MEMO_SIZE) memo.set(text, value);
    }
    store(draft, value, text);
    return undefined;
  };
}

function plain(store: (draft: RowDraft, text: string) => unknown): CellReader {
  return (text, draft) => void store(draft, text);
}

function names(field: 'genres' | 'directors' | 'tags', parse: typeof parseLabels): CellReader {
  return reader('a name', parse, ({ record }, found) => {
    const earlier = record[field];
    if (found.length) record[field] = earlier ? union(earlier, found) : found;
  });
}

function flag(store: (draft: RowDraft) => unknown): CellReader {
  return reader('yes or no', parseFlag, (draft, isSet) => isSet && store(draft));
}

function siteId(source: IdSource, parse: typeof parseAddress): CellReader {
  return (text, { record }) => {
    const id = parse(text);
    if (!id) return 'an id';
    ((record.ids ??= {}) as Record<IdSource, string>)[source] = id;
    return undefined;
  };
}

function watched(heading: string, order: DateOrder, isSettled: boolean): CellReader {
  const isBare = isBareDate(heading);
  const read = reader(
    'a whole date, yes or no',
    (text) => parseDates(text, order) ?? parseFlag(text) ?? parseStatus(text),
    (draft, value) => {
      // Until the user has said which comes first, even the preview shows no date.
      if (Array.isArray(value) && isSettled)
        draft.dates = draft.dates ? union(draft.dates, value) : value;
      if (value === 'watchlist') draft.record.watchlist = true;
      if (!Array.isArray(value)) draft.saidWatched ||= value === true || value === 'watched';
      draft.watched ||= Array.isArray(value) || draft.saidWatched;
    },
  );
  return (text, draft) => {
    const fault = read(text, draft);
    if (isBare) draft.bareDate = { heading, text };
    // "Summer 2019" gives no date, but it does say that the movie was seen.
    if (fault && /[1-9]/.test(text)) draft.watched = true;
    return fault;
  };
}

export function createReader(column: Column, layout: Layout): CellReader {
  const { heading } = column;
  const scale = { numbers: column.scale ?? 0, stars: column.starScale };
  const order = column.dateOrder === 'month' ? 'month' : 'day';
  const readers: Record<Field, () => CellReader> = {
    title: () => plain(({ record }, text) => (record.title = text)),
    originalTitle: () => plain(({ record }, text) => (record.originalTitle = text)),
    released: () =>
      reader(
        `a year from ${Movie.RELEASED.min} to ${Movie.RELEASED.max}`,
        (text) => parseYear(text, /date/i.test(heading)),
        (draft, { year, more }, text) => {
          draft.record.released = year;
          if (more) draft.keep(heading, text);
        },
      ),
    kind: () => {
      const read = reader(
        'a kind we know, so the kind is “other”',
        parseKind,
        ({ record }, kind) => (record.kind = kind),
      );
      return (text, draft) => {
        draft.record.kind = 'other';
        return read(text, draft);
      };
    },
    genres: () => names('genres', (text) => parseLabels(text)?.map(layout.spellGenre ?? String)),
    directors: () => names('directors', parsePeople),
    tags: () => names('tags', parseLabels),
    lists: () =>
      reader('a name', parseLabels, ({ record }, found) => {
        const entries = found.map((name) => ({ name, position: null }));
        if (entries.length) record.lists = [...(record.lists ?? []), ...entries];
      }),
    position: () =>
      reader('a whole number', parseWhole, (draft, value) => (draft.position = { value, heading })),
    length: () =>
      reader(
        'a length',
        (text) => parseLength(text, unitOf(heading), column.hasSeconds),
        ({ record }, minutes) => minutes && (record.length = minutes),
      ),
    rating: () =>
      reader(
        `a rating out of ${scale.numbers}`,
        (text) => parseStars(text, scale, layout.zeroIsRating),
        (draft, { stars, rounded }, text) => {
          draft.record.rating = stars;
          draft.rounded = rounded;
          if (rounded) draft.keep(heading, text);
        },
      ),
    publicRating: () =>
      reader(
        `a rating out of ${scale.numbers}`,
        (text) => parseAverage(text, scale),
        ({ record }, average) => average && (record.publicRating = average),
      ),
    ratedOn: () =>
      reader(
        'a whole date',
        (text) => parseDate(text, order),
        ({ record }, date) => (record.ratedOn = date),
      ),
    watched: () => watched(heading, order, column.dateOrder !== 'unknown'),
    rewatch: () => flag((draft) => (draft.rewatch = true)),
    watchlist: () => flag(({ record }) => (record.watchlist = true)),
    liked: () => flag(({ record }) => (record.liked = true)),
    review: () => plain((draft, text) => (draft.review = text)),
    notes: () =>
      plain(
        ({ record }, text) => (record.notes = record.notes ? `${record.notes}\n\n${text}` : text),
      ),
    entry: () => plain((draft, text) => (draft.entry = text)),
    imdb: () => siteId('imdb', parseImdbId),
    tmdb: () => siteId('tmdb', parseNumericId),
    letterboxd: () => siteId('letterboxd', parseAddress),
    trakt: () => siteId('trakt', parseNumericId),
    movielens: () => siteId('movielens', parseNumericId),
    extra: () => plain((draft, text) => draft.keep(heading, text)),
    ignored: () => () => undefined,
  };
  return readers[column.field]();
}
