import * as fc from 'fast-check';
import { Movie } from '../../domain/movie';
import { ID_SOURCES, KINDS } from '../../domain/movie-parts';
import { hydrate } from '@kit/rich-models/hydrate';

export const movieOf = (fields: object) => hydrate({ id: 'm1', title: 'Léon', ...fields }, Movie);

/** Every field set, so a writer that forgets one is caught. */
export const FULL_MOVIE = movieOf({
  originalTitle: 'Léon: The Professional',
  kind: 'short',
  released: 1994,
  genres: ['Crime', 'Drama'],
  directors: ['Luc Besson'],
  tags: ['love; loss'],
  length: 110,
  rating: 4.5,
  publicRating: 8.5,
  watched: true,
  watchlist: true,
  liked: true,
  viewings: [
    { date: '2024-03-05', rating: 4, rewatch: true, review: 'A "classic"' },
    { date: null, rating: null, rewatch: false, review: null },
  ],
  ratedOn: '2024-03-06',
  lists: [
    { name: 'Best', position: 3, note: 'First; best' },
    { name: 'Owned', position: null },
  ],
  notes: 'Two\nlines',
  ids: { imdb: 'tt0110413', tmdb: '101', letterboxd: '2a9q', trakt: '70', movielens: '293' },
  extra: { Shelf: 'B' },
});

const AWKWARD = [...'"\',;\t\n\r\\=+-@# 01/:é🎬', '\r\n', ' #3', 'May', '<b>', '__proto__', 'Seen'];
const text = fc
  .oneof(
    fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 6 }),
    fc.string({ unit: 'grapheme', maxLength: 12 }),
  )
  .filter((value) => value.trim() !== '');
const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 3 });
const stars = fc.option(fc.integer({ min: 1, max: 10 }).map((halves) => halves / 2));
const date = fc.option(
  fc.nat(25_000).map((days) => new Date(days * 86_400_000).toISOString().slice(0, 10)),
);

const anyMovie = fc
  .record({
    id: text,
    title: text,
    originalTitle: fc.option(text),
    kind: fc.constantFrom(...KINDS),
    released: fc.option(fc.integer({ min: 1870, max: 2200 })),
    genres: few(text),
    directors: few(text),
    tags: few(text),
    length: fc.option(fc.nat(60_000)),
    rating: stars,
    publicRating: fc.option(fc.nat(10_000).map((thousandths) => thousandths / 1000)),
    watched: fc.boolean(),
    watchlist: fc.boolean(),
    liked: fc.boolean(),
    viewings: few(
      fc.record({ date, rating: stars, rewatch: fc.boolean(), review: fc.option(text) }),
    ),
    ratedOn: date,
    lists: few(fc.record({ name: text, position: fc.option(fc.nat(999)), note: fc.option(text) })),
    notes: fc.option(text),
    ids: fc.dictionary(fc.constantFrom(...ID_SOURCES), text),
    description: fc.option(text),
    countries: few(text),
    languages: few(text),
    cast: few(text),
    posterUrl: fc.option(text),
    lookedUp: fc.option(text),
    extra: fc.dictionary(fc.oneof(text, fc.constant('Rating')), text, { maxKeys: 2 }),
  })
  .map(movieOf);

/** Libraries full of quotes, separators, line ends, formulas and text that looks like a number. */
export const anyLibrary = fc.uniqueArray(anyMovie, { selector: ({ id }) => id, maxLength: 4 });
