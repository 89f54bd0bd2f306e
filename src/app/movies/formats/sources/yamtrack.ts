import { parseNumericId } from '../cells/site-ids';
import { keyOf } from '../cells/text';
import { RowDraft } from '../columns/row-draft';
import { asExtra, Cell, Source } from './source';

/** `media_id` is an id of the site in `source`. A season or an episode repeats that of its show. */
function finishRow({ record }: RowDraft, cell: Cell): void {
  const isTmdbs = keyOf(cell('source')) === 'tmdb' && /^(movie|tv)$/.test(keyOf(cell('mediatype')));
  const tmdb = isTmdbs && parseNumericId(cell('mediaid'));
  if (tmdb) record.ids = { ...record.ids, tmdb };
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
