import { RowDraft } from '../columns/row-draft';
import { Cell } from './source';

/** People watch this many parts of a show in a day, but seldom as many sequels. */
const BINGE = 3;
/** A season has many names, in any language: "Part 2", "Book 1", or the show's own with a number. */
const NUMBERED = /: (?:\p{L}+ \d+: |.+: \p{L}+ \d+$|[EÉ]pisod[ei]o? \d+$)|^(.+): \1 \d+: /u;

const showOf = (title: string): string | undefined => /^.+?: /.exec(title)?.[0];
const seasonOf = (title: string): string | undefined => /^.+?: .+?: /.exec(title)?.[0];

/** The beginnings that at least `count` different titles share within one group. */
function sharedBy(
  count: number,
  rows: readonly Cell[],
  beginningOf: typeof showOf,
  groupOf: (cell: Cell) => string = () => '',
): Set<string | undefined> {
  const titles = new Map<string, Set<string>>();
  const shared = new Set<string>();
  for (const cell of rows) {
    const beginning = beginningOf(cell('title'));
    if (!beginning) continue;
    const key = groupOf(cell) + beginning;
    const group = (titles.get(key) ?? new Set<string>()).add(cell('title'));
    titles.set(key, group);
    if (group.size >= count) shared.add(beginning);
  }
  return shared;
}

/** Netflix gives no kind. A show of one season reads "Show: Episode", just as a sequel does. */
export function episodeMarker(rows: readonly Cell[]): (draft: RowDraft) => void {
  const dayOf = (cell: Cell): string => cell('date') || cell('starttime').slice(0, 10);
  const seasons = sharedBy(2, rows, seasonOf);
  const shows = sharedBy(BINGE, rows, showOf, dayOf);
  const short = sharedBy(BINGE, rows, (title) => (seasonOf(title) ? undefined : showOf(title)));
  return ({ record }) => {
    const { title } = record;
    const isBinged = shows.has(showOf(title)) && (seasonOf(title) ?? short.has(showOf(title)));
    if (isBinged || NUMBERED.test(title) || seasons.has(seasonOf(title))) record.kind = 'episode';
  };
}
