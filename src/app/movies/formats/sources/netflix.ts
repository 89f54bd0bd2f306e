import { sortBy } from 'lodash-es';
import { isEpisodeTitle } from '../cells/titles';
import { RowDraft } from '../columns/row-draft';
import { cellReaderOf, Table } from '../columns/table';
import { episodeMarker } from './netflix-episodes';
import { asExtra, Cell, Layout, Source } from './source';

/** In seconds. Netflix itself counts nothing shorter as a view. */
const SHORTEST_SITTING = 120;
const MONTH = 30 * 86_400_000;

const secondsOf = (clock: string): number =>
  clock.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
const nameOf = (cell: Cell): string => `${cell('profilename')}\n${cell('title')}`;

function rowsOf(table: Table): Cell[] {
  const cellAt = cellReaderOf(table);
  return table.rows.slice(table.start).map((row) => (key) => cellAt(row, key));
}

function describeNonMovie(cell: Cell): string | undefined {
  if (cell('supplementalvideotype')) return 'a trailer or clip';
  const isGlance = cell('duration') && secondsOf(cell('duration')) < SHORTEST_SITTING;
  return isGlance ? 'a sitting of under two minutes' : undefined;
}

/** The sittings that a later one carried on from. Together they are one viewing, on the last day. */
function findResumed(rows: readonly Cell[]): Set<string> {
  const timeOf = (cell: Cell): number => Date.parse(`${cell('starttime').replace(' ', 'T')}Z`);
  const earlier = new Map<string, Cell>();
  const resumed = new Set<string>();
  for (const cell of sortBy(
    rows.filter((row) => !describeNonMovie(row)),
    timeOf,
  )) {
    const before = earlier.get(nameOf(cell));
    const from = secondsOf(cell('bookmark')) - secondsOf(cell('duration'));
    if (
      before &&
      from > secondsOf(before('bookmark')) / 2 &&
      timeOf(cell) - timeOf(before) < MONTH
    ) {
      resumed.add(nameOf(before) + before('starttime'));
    }
    earlier.set(nameOf(cell), cell);
  }
  return resumed;
}

function activityOf(table: Table): Layout {
  const rows = rowsOf(table);
  const markEpisode = episodeMarker(rows.filter((row) => !describeNonMovie(row)));
  const resumed = findResumed(rows);
  return {
    label: 'Netflix viewing activity',
    // `Duration` is the time spent. It and the rest describe a sitting, not the movie.
    fields: {
      starttime: 'watched',
      duration: 'ignored',
      attributes: 'ignored',
      devicetype: 'ignored',
      bookmark: 'ignored',
      latestbookmark: 'ignored',
      country: 'ignored',
    },
    describeNonMovie,
    finishRow: (draft, cell) => {
      markEpisode(draft);
      if (resumed.has(nameOf(cell) + cell('starttime'))) delete draft.record.viewings;
    },
  };
}

/** Thumbs are codes, not scores: 1 is down, 2 is up and 3 is two up. */
function readThumbs({ record }: RowDraft, cell: Cell): void {
  const thumbs = Number(cell('thumbsvalue'));
  if (thumbs > 0) record.watched = true;
  if (thumbs > 1) record.liked = true;
}

export const NETFLIX: readonly Source[] = [
  { signature: ['starttime', 'title', 'supplementalvideotype'], layout: activityOf },
  {
    signature: ['titlename', 'starvalue', 'thumbsvalue'],
    layout: () => ({
      label: 'Netflix ratings',
      fields: {
        titlename: 'title',
        starvalue: 'rating',
        eventutcts: 'ratedOn',
        ...asExtra('thumbsvalue regionviewdate'),
      },
      scales: { rating: 5 },
      zeroRating: 'none',
      finishRow: readThumbs,
    }),
  },
  {
    signature: ['titlename', 'utctitleadddate'],
    layout: () => ({
      label: 'Netflix’s My List',
      fields: { utctitleadddate: 'extra' },
      meaning: 'watchlist',
    }),
  },
  {
    signature: ['title', 'date'],
    matches: (table) =>
      table.headings.length === 2 &&
      (/netflix/i.test(table.name) || table.rows.some((row) => row.some(isEpisodeTitle))),
    layout: (table) => ({ label: 'Netflix history', finishRow: episodeMarker(rowsOf(table)) }),
  },
];
