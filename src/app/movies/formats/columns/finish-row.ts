import { ImportedViewing } from '../../domain/merge/merge-viewings';
import { Layout } from '../sources/source';
import { Meaning } from './fields';
import { finishTitle } from './finish-title';
import { RowDraft } from './row-draft';

/** What holds for every row of a table. */
export interface RowContext {
  readonly layout: Layout;
  readonly meaning: Meaning;
  readonly listName: string;
  /** The one person whose rows are read, in a file of several. */
  readonly profile?: string;
}

/** Sites date a movie that is only planned or begun, too. Such a date is no viewing. */
function dropDatesOfUnseen(draft: RowDraft, meaning: Meaning): void {
  const { dateCells, saidWatched } = draft;
  if (!dateCells || saidWatched) return;
  const isPlanned = meaning === 'watchlist' || draft.record.watchlist;
  if (saidWatched === undefined && !(isPlanned && dateCells.every(({ isBare }) => isBare))) return;
  for (const { heading, text } of dateCells) draft.keep(heading, text);
  draft.lostDate = dateCells.some(({ isBare }) => !isBare);
  draft.dates = undefined;
  draft.watched = false;
}

function finishViewings(draft: RowDraft, layout: Layout): void {
  const { record, rewatch, review = null, entry } = draft;
  const dates = draft.dates ?? (layout.isDiary || rewatch ? [null] : null);
  if (dates) {
    // With several dates, nothing says which of them the rating and the review are about.
    const isOne = dates.length === 1;
    const rating = (isOne && record.rating) || null;
    record.viewings = dates.map((date): ImportedViewing => ({
      date,
      rating,
      rewatch,
      review: isOne ? review : null,
      entry,
    }));
    // Merging gives the movie its latest viewing's rating, unless a row rates the movie itself.
    if (rating && !record.ratedOn) record.rating = undefined;
  }
  if (review && dates?.length !== 1) {
    record.notes = record.notes ? `${record.notes}\n\n${review}` : review;
  }
  if (dates || (draft.watched ?? record.rating)) record.watched = true;
}

/** Applies the rules that concern several cells. Gives a problem, if there is one. */
export function finishRow(
  draft: RowDraft,
  { layout, meaning, listName }: RowContext,
  hasFileNames: boolean,
): string | undefined {
  const { record, position } = draft;
  // A media server counts a play as soon as it starts.
  if (draft.plays !== undefined) draft.sayWatched(draft.plays > 0 && !draft.isDenied);
  const note = meaning === 'list' && layout.hasEntryNotes && record.notes;
  if (note) record.notes = undefined;
  dropDatesOfUnseen(draft, meaning);
  finishViewings(draft, layout);
  if (meaning === 'list') {
    const others = record.lists?.filter(({ name }) => name !== listName) ?? [];
    record.lists = [
      ...others,
      { name: listName, position: position?.value ?? null, ...(note && { note }) },
    ];
  } else {
    if (position) draft.keep(position.heading, String(position.value));
    if (meaning !== 'none' && (meaning !== 'watched' || draft.watched !== false))
      record[meaning] = true;
  }
  return finishTitle(draft, hasFileNames);
}
