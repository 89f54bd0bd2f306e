import { ImportedViewing } from '../../domain/merge/merge-viewings';
import { splitYear } from '../cells/titles';
import { Layout } from '../sources/source';
import { Meaning } from './fields';
import { RowDraft } from './row-draft';

/** What holds for every row of a table. */
export interface RowContext {
  readonly layout: Layout;
  readonly meaning: Meaning;
  readonly listName: string;
}

function finishTitle(draft: RowDraft, layout: Layout): string | undefined {
  const { record } = draft;
  const split = splitYear(record.title);
  if (split && record.released && record.released !== split.year) {
    return `The title says ${split.year} but the year is ${record.released}. Both are kept as they are.`;
  }
  if (split) {
    record.title = split.title;
    record.released = split.year;
  }
  layout.finishTitle?.(draft);
  return undefined;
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
): string | undefined {
  const { record, position, bareDate } = draft;
  if (bareDate && !(draft.saidWatched ?? meaning !== 'watchlist')) {
    draft.keep(bareDate.heading, bareDate.text);
    draft.dates = undefined;
    draft.watched = false;
  }
  finishViewings(draft, layout);
  if (meaning === 'list') {
    const others = record.lists?.filter(({ name }) => name !== listName) ?? [];
    record.lists = [...others, { name: listName, position: position?.value ?? null }];
  } else {
    if (position) draft.keep(position.heading, String(position.value));
    if (meaning !== 'none' && (meaning !== 'watched' || draft.watched !== false))
      record[meaning] = true;
  }
  return finishTitle(draft, layout);
}
