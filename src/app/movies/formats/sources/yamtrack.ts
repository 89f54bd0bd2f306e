import { RowDraft } from '../columns/row-draft';
import { asExtra, Cell, Source } from './source';

/** `media_id` is an id of the site in `source`. A season or an episode repeats that of its show. */
function finishRow({ record }: RowDraft, cell: Cell): void {
  if (cell('source') === 'tmdb' && /^(movie|tv)$/.test(cell('mediatype')) && cell('mediaid')) {
    record.ids = { ...record.ids, tmdb: cell('mediaid') };
  }
}

export const YAMTRACK: Source = {
  signature: ['mediaid', 'source', 'mediatype', 'title'],
  layout: () => ({
    label: 'Yamtrack',
    fields: {
      mediaid: 'otherId',
      mediatype: 'kind',
      score: 'rating',
      status: 'watched',
      enddate: 'watched',
      watchdate: 'watched',
      ...asExtra('image startdate progress repeats createdat progressedat'),
    },
    scales: { rating: 10 },
    zeroRating: 'lowest',
    finishRow,
  }),
};
