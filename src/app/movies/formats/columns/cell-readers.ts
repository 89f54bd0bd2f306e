import { union } from 'lodash-es';
import { Movie } from '../../domain/movie';
import { IdSource } from '../../domain/movie-parts';
import {
  DateOrder,
  isZeroTime,
  parseDate,
  parseDates,
  parseYear,
  recountFrom1900,
} from '../cells/dates';
import { parseLength } from '../cells/lengths';
import { parseLabels, parsePeople } from '../cells/names';
import { parseWhole } from '../cells/numbers';
import { parseAverage, parseStars, Scale } from '../cells/ratings';
import { parseAddress, parseImdbId, parseNumericId } from '../cells/site-ids';
import { isPromotion, parseFlag, parseKind, parseStatus } from '../cells/words';
import { Layout } from '../sources/source';
import { isGap } from './cell-tests';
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

function count(store: (draft: RowDraft, value: number, text: string) => unknown): CellReader {
  return reader('a whole number', parseWhole, store);
}

function watched(
  { heading, hasDates, dateOrder }: Column,
  order: DateOrder,
  recount: (text: string) => string,
): CellReader {
  const isBare = isBareDate(heading);
  const read = reader(
    'a whole date, a status, yes or no',
    (text) =>
      !isZeroTime(text) &&
      (parseDates(recount(text), order) ?? parseFlag(text) ?? parseStatus(text)),
    (draft, value, text) => {
      if (Array.isArray(value)) {
        draft.watched = true;
        (draft.dateCells ??= []).push({ heading, text, isBare });
        // Until the user has said which comes first, even the preview shows no date.
        if (dateOrder !== 'unknown') draft.dates = draft.dates ? union(draft.dates, value) : value;
      } else if (value === false && hasDates) {
        draft.watched ||= false;
      } else {
        draft.sayWatched(value === true || value === 'watched');
        draft.isDenied ||= value === false && !isZeroTime(text);
        if (value === 'watchlist') draft.record.watchlist = true;
        if (value === 'started') draft.keep(heading, text);
      }
    },
  );
  return (text, draft) => {
    const fault = read(text, draft);
    // "Summer 2019" gives no date, but it does say that the movie was seen.
    if (fault && /[1-9]/.test(text)) {
      draft.watched = true;
      (draft.dateCells ??= []).push({ heading, text, isBare });
    }
    return fault;
  };
}

function rating(heading: string, scale: Scale, { zeroRating }: Layout): CellReader {
  const read = reader(
    `a rating out of ${scale.numbers}`,
    (text) => parseStars(text, scale, zeroRating === 'lowest'),
    (draft, { stars, rounded }, text) => {
      draft.record.rating = stars;
      draft.rounded = rounded;
      if (rounded) draft.keep(heading, text);
    },
  );
  const isNone = (text: string): boolean =>
    isGap(text) || (zeroRating === 'none' && Number(text) <= 0);
  return (text, draft) => {
    const fault = read(text, draft);
    return fault && isNone(text) ? undefined : fault;
  };
}

export function createReader(column: Column, layout: Layout, countsFrom1904 = false): CellReader {
  const { heading } = column;
  const recount = countsFrom1904 ? recountFrom1900 : String;
  const scale = { numbers: column.scale ?? 0, stars: column.starScale };
  const order = column.dateOrder === 'month' ? 'month' : 'day';
  const keep = plain((draft, text) => draft.keep(heading, text));
  const readers: Record<Field, () => CellReader> = {
    title: () => plain(({ record }, text) => (record.title = text)),
    originalTitle: () => plain(({ record }, text) => (record.originalTitle = text)),
    otherTitle: () =>
      plain((draft, text) => {
        draft.otherTitle ??= text;
        draft.keep(heading, text);
      }),
    show: () =>
      plain((draft, text) => {
        draft.show = text;
        draft.keep(heading, text);
      }),
    season: () =>
      count((draft, value, text) => {
        draft.season = value;
        draft.keep(heading, text);
      }),
    episode: () =>
      count((draft, value, text) => {
        draft.episode = value;
        draft.keep(heading, text);
      }),
    released: () =>
      reader(
        `a year from ${Movie.RELEASED.min} to ${Movie.RELEASED.max}`,
        (text) => parseYear(recount(text), /date|at$|premiere/i.test(heading)),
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
        const fault = read(text, draft);
        if (fault && isPromotion(text)) draft.nonMovie = 'a trailer or clip';
        return fault;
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
    position: () => count((draft, value) => (draft.position = { value, heading })),
    length: () =>
      reader(
        'a length',
        (text) => parseLength(text, column.unit ?? 'minutes', column.mostHours),
        ({ record }, minutes) => minutes && (record.length = minutes),
      ),
    rating: () => rating(heading, scale, layout),
    publicRating: () =>
      reader(
        `a rating out of ${scale.numbers}`,
        (text) => parseAverage(text, scale),
        ({ record }, average) => average && (record.publicRating = average),
      ),
    ratedOn: () =>
      reader(
        'a whole date',
        (text) => (isGap(text) ? null : parseDate(recount(text), order)),
        ({ record }, date) => date && (record.ratedOn = date),
      ),
    watched: () => watched(column, order, recount),
    plays: () =>
      count((draft, times, text) => {
        draft.plays = times;
        if (times > 1) draft.keep(heading, text);
      }),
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
    otherId: () => keep,
    profile: () => keep,
    extra: () => keep,
    ignored: () => () => undefined,
  };
  return readers[column.field]();
}
