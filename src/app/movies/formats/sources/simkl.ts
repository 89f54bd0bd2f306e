import { asExtra, Source } from './source';

const BASE = { label: 'Simkl', scales: { rating: 10 }, zeroRating: 'none' } as const;

export const SIMKL: readonly Source[] = [
  {
    signature: ['simklid', 'title', 'watchlist'],
    layout: () => ({
      ...BASE,
      // `Watchlist` is a status. For a planned movie, `WatchedDate` is the day that it was added.
      fields: {
        type: 'kind',
        watchlist: 'watched',
        watcheddate: 'watched',
        rating: 'rating',
        ...asExtra('lastepwatched tvdb tvdbid malid'),
      },
    }),
  },
  {
    signature: ['idssimkl', 'title', 'status'],
    layout: () => ({
      ...BASE,
      fields: {
        idssimkl: 'otherId',
        status: 'watched',
        userratedat: 'ratedOn',
        lastwatched: 'extra',
      },
      knowsAllColumns: true,
    }),
  },
];
