import { restoreArticle } from '../../domain/merge/title-key';
import { RowDraft } from '../columns/row-draft';
import { Source } from './source';

const SECOND_TITLE = /^([^(]+?) \((?:a\.k\.a\. |(?=[\p{Lu}\p{Lo}\d]))([^()]+)\)(?: \([^()]+\))*$/u;

/** As in "City of Lost Children, The (Cité des enfants perdus, La)". */
function finishRow(draft: RowDraft): void {
  const { record } = draft;
  const [written, title, second] = SECOND_TITLE.exec(record.title) ?? [];
  record.title = restoreArticle(title ?? record.title);
  if (!written) return;
  draft.keep('Title in MovieLens', written);
  if (!written.startsWith(`${title} (a.k.a.`)) record.originalTitle ??= restoreArticle(second);
}

const layout: Source['layout'] = () => ({
  label: 'MovieLens',
  fields: { movieid: 'movielens', title: 'title' },
  scales: { rating: 5, publicRating: 5 },
  finishRow,
});

/** Other tables have a "Movie ID" too, but keep the year in a column of its own. */
export const MOVIELENS: readonly Source[] = [
  {
    signature: ['movieid', 'title', 'genres'],
    without: ['year', 'releasedate', 'releaseyear'],
    layout,
  },
  { signature: ['movieid', 'title', 'imdbid', 'tmdbid', 'averagerating'], layout },
];
