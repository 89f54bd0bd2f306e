import { Kind } from '../domain/movie-parts';

export const KIND_NAMES: Readonly<Record<Kind, string>> = {
  movie: 'Movie',
  short: 'Short',
  series: 'Series',
  episode: 'Episode',
  other: 'Other',
};
