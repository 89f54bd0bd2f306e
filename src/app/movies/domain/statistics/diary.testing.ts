import { MovieRecord } from '../movie';

const seen = (date: string | null, rating: number | null = null, rewatch = false) => ({
  date,
  rating,
  rewatch,
  review: null,
});

/** Small enough to check by eye, and with every kind of gap. */
export const DIARY: MovieRecord[] = [
  {
    ...{ id: 'cleo', title: 'Cléo from 5 to 7', released: 1962, length: 90 },
    ...{ genres: ['Drama'], directors: ['Agnès Varda'], rating: 5, publicRating: 7.8 },
    ...{ watched: true, liked: true },
    viewings: [seen('2024-12-31', 5, true), seen('2024-03-01', 3), seen('2022-01-01', 2)],
  },
  {
    ...{ id: 'vagabond', title: 'Vagabond', released: 1985, length: 105 },
    ...{ genres: ['Drama', 'Drama'], directors: ['Agnès Varda'], rating: 4, watched: true },
    viewings: [seen('2024-03-20'), seen(null)],
  },
  {
    ...{ id: 'playtime', title: 'Playtime', released: 1967 },
    ...{ genres: ['Comedy', 'Drama'], directors: ['Jacques Tati'], publicRating: 8, watched: true },
    viewings: [seen('2024-01-01')],
  },
  { id: 'unlogged', title: 'Unlogged', length: 120, rating: 1.5, watched: true },
  { id: 'later', title: 'Later', released: 1989, length: 200, publicRating: 0, watchlist: true },
];
