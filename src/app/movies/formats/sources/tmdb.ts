import { stemOf } from '../columns/table';
import { Source } from './source';

export const TMDB: Source = {
  signature: ['tmdbid', 'type', 'name', 'releasedate'],
  layout: (table) => ({
    label: 'TMDB',
    // `Rating` is the site's average.
    fields: {
      type: 'kind',
      name: 'title',
      rating: 'publicRating',
      yourrating: 'rating',
      seasonnumber: 'extra',
      episodenumber: 'extra',
    },
    scales: { rating: 10, publicRating: 10 },
    meaning: /favou?rite/i.test(stemOf(table))
      ? 'liked'
      : /watchlist/i.test(stemOf(table))
        ? 'watchlist'
        : 'none',
  }),
};
