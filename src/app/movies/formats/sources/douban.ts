import { RowDraft } from '../columns/row-draft';
import { Source } from './source';

/** Other titles follow the first after slashes. Only between Latin letters is one part of a title. */
function finishRow(draft: RowDraft): void {
  const { record } = draft;
  const [title, ...others] = record.title.split(/\s+\/\s+|(?<=\p{Lo}\d*)\/|\/(?=\p{Lo})/u);
  if (!title || !others.length) return;
  record.title = title;
  draft.keep('Other titles', others.join(' / '));
}

export const DOUBAN: Source = {
  signature: ['标题', '条目链接'],
  layout: (_, headings) => ({
    label: 'Douban',
    fields: {
      标题: 'title',
      个人评分: 'rating',
      打分日期: 'ratedOn',
      我的短评: 'review',
      上映日期: 'released',
      条目链接: 'otherId',
    },
    scales: { rating: 5 },
    zeroRating: 'none',
    // Only the export of watched movies has a column of ratings.
    meaning: headings.has('个人评分') ? 'watched' : 'watchlist',
    isMeaningInDoubt: !headings.has('个人评分'),
    finishRow,
  }),
};
