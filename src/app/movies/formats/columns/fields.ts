/** What a column can hold, as the preview names it. */
export const FIELDS = {
  title: 'Title',
  originalTitle: 'Original title',
  otherTitle: 'Title, where there is none',
  released: 'Year',
  kind: 'Kind',
  show: 'Series of an episode',
  season: 'Season number',
  episode: 'Episode number',
  genres: 'Genres',
  directors: 'Directors',
  length: 'Length',
  rating: 'My rating',
  ratedOn: 'Date rated',
  publicRating: 'Public rating',
  watched: 'Watched (date, status, or yes and no)',
  plays: 'Times watched',
  rewatch: 'Rewatch',
  review: 'Review',
  watchlist: 'On the watchlist',
  liked: 'Liked',
  tags: 'Tags',
  lists: 'Lists',
  position: 'Place in the list',
  notes: 'Notes',
  imdb: 'IMDb id',
  tmdb: 'TMDB id',
  letterboxd: 'Letterboxd address',
  entry: 'Letterboxd diary entry',
  trakt: 'Trakt id',
  movielens: 'MovieLens id',
  otherId: 'Id on another site',
  profile: 'Whose row it is',
  extra: 'Keep as extra text',
  ignored: 'Leave out',
} as const;

export type Field = keyof typeof FIELDS;

const REPEATABLE: readonly Field[] = [
  'otherTitle',
  'genres',
  'directors',
  'tags',
  'lists',
  'watched',
  'notes',
  'extra',
  'ignored',
];

/** True where several columns add up, as "Genre 1" and "Genre 2" do. */
export function isRepeatable(field: Field): boolean {
  return REPEATABLE.includes(field);
}

/** What being in a file says about a movie. */
export const MEANINGS = {
  none: 'Just movies',
  watched: 'Movies I have watched',
  watchlist: 'Movies on my watchlist',
  liked: 'Movies I like',
  list: 'A named list',
} as const;

export type Meaning = keyof typeof MEANINGS;
