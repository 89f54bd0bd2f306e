import { asExtra, Layout, Source } from './source';

const BASE = {
  scales: { rating: 10, publicRating: 10 },
  zeroRating: 'none',
  knowsAllColumns: true,
} as const;

/** Through Tautulli, or from the server itself. `rating` is the critics'. */
const PLEX_LIBRARY: Layout = {
  ...BASE,
  label: 'Plex',
  fields: { rating: 'extra', audiencerating: 'publicRating', userrating: 'rating' },
};

/** A row is a sitting, and its `duration` the time spent. `watched_status` is 1 if it was finished. */
const TAUTULLI_HISTORY: Layout = {
  ...BASE,
  label: 'Tautulli history',
  fields: {
    date: 'watched',
    parentmediaindex: 'season',
    mediaindex: 'episode',
    ratingkey: 'otherId',
    ...asExtra('duration state id'),
    watchedstatus: 'ignored',
    ipaddress: 'ignored',
  },
  describeNonMovie: (cell) =>
    Number(cell('watchedstatus')) < 1 ? 'a sitting that was broken off' : undefined,
};

export const PLEX: readonly Source[] = [
  { signature: ['title', 'watchedstatus', 'percentcomplete'], layout: () => TAUTULLI_HISTORY },
  // Plex leaves out what is empty, such as `userRating` if nothing was rated.
  ...[['ratingkey'], ['audiencerating', 'viewcount'], ['audiencerating', 'addedat']].map(
    (keys) => ({ signature: ['title', ...keys], layout: () => PLEX_LIBRARY }),
  ),
];

/** Emby's items are the same. */
export const JELLYFIN: Source = {
  signature: ['name', 'runtimeticks', 'userdataplayed'],
  layout: () => ({
    ...BASE,
    label: 'Jellyfin',
    // `MediaType` is "Video" for an episode too, and `Status` says whether a series has ended.
    fields: {
      name: 'title',
      type: 'kind',
      ...asExtra('mediatype status path criticrating'),
    },
  }),
};
