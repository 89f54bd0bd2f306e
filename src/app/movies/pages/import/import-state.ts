import { countOf, formatCount } from '../../domain/count-of';
import { LISTS, SAVED_FILTERS } from '../../domain/user-record';
import { Preview } from '../../formats/import/import-plan';

export type ImportState =
  | { readonly step: 'waiting' | 'cancelled' | 'undone' }
  | { readonly step: 'reading'; readonly fraction: number }
  | { readonly step: 'parsing'; readonly rows: number }
  | { readonly step: 'previewing' | 'updating' | 'saving' | 'imported'; readonly preview: Preview };

export function movieCount({ counts }: Preview): number {
  return counts.added + counts.merged + counts.unchanged;
}

/** Such as “3 saved filters”: what the files hold besides movies. */
export function describeBelongings({ belongings: { records, settings } }: Preview): string {
  const countIn = (name: string): number => records.filter((it) => it.collection === name).length;
  const [lists, filters] = [countIn(LISTS), countIn(SAVED_FILTERS)];
  const parts = Object.entries({
    'list description': lists,
    'saved filter': filters,
    'remembered choice': records.length - lists - filters,
    setting: Object.keys(settings).length,
  });
  return new Intl.ListFormat('en-GB').format(
    parts.filter(([, count]) => count).map(([noun, count]) => countOf(count, noun)),
  );
}

function hasOpenQuestion({ files }: Preview): boolean {
  return files.some(({ questions }) => questions.some(({ answer }) => !answer));
}

export function isReady(preview: Preview): boolean {
  return (movieCount(preview) > 0 || !!describeBelongings(preview)) && !hasOpenQuestion(preview);
}

function describeOutcome(preview: Preview): string {
  const { added, merged, unchanged, skipped } = preview.counts;
  const parts = Object.entries({ new: added, merged, unchanged })
    .filter(([, count]) => count)
    .map(([name, count]) => `${formatCount(count)} ${name}`);
  const rest = skipped ? ` Skipped ${countOf(skipped, 'row')}.` : '';
  if (!parts.length) return `Imported ${describeBelongings(preview)}.${rest}`;
  return `Imported ${countOf(movieCount(preview), 'movie')}: ${parts.join(', ')}.${rest}`;
}

/** The sentence for the page's one status. */
export function describeState(state: ImportState): string {
  switch (state.step) {
    case 'waiting':
      return '';
    case 'cancelled':
      return 'Cancelled. Your library is unchanged.';
    case 'undone':
      return 'The import was undone.';
    case 'reading':
      return 'Reading…';
    case 'parsing':
      return state.rows ? `Reading… ${countOf(state.rows, 'row')} so far.` : 'Reading…';
    case 'updating':
      return 'Updating the preview…';
    case 'previewing':
      return `Found ${countOf(movieCount(state.preview), 'movie')}. ${hasOpenQuestion(state.preview) ? 'Reelbook needs your answer to go on.' : 'Nothing has been saved yet.'}`;
    case 'saving':
      return 'Saving…';
    case 'imported':
      return describeOutcome(state.preview);
  }
}
