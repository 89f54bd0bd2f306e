import { parseDecimal } from '../cells/numbers';
import { decodeEntities } from '../cells/text';
import { headingKey } from '../columns/headings';
import { countCells } from '../columns/table';
import { Source } from './source';

export const CRITICKER: Source = {
  signature: ['score', 'filmname', 'daterated'],
  layout: (table) => {
    const scores = [...countCells(table, table.headings.map(headingKey).indexOf('score')).keys()];
    return {
      label: 'Criticker',
      fields: { score: 'rating', filmname: 'title' },
      // The site's scale is 0 to 100, but some people only ever use 0 to 10.
      scales: { rating: scores.some((score) => (parseDecimal(score) ?? 0) > 10) ? 100 : 10 },
      zeroRating: 'lowest',
      decodeCell: decodeEntities,
    };
  },
};
