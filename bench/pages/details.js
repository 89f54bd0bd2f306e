import { generateMovies } from '../../src/app/movies/domain/generate-movies.ts';
import { fingerprint, valueOf, withMarks } from '../../src/app/movies/domain/lookup/provenance.ts';

const COUNTRIES = ['United States', 'France', 'Japan', 'India', 'Italy', 'Germany', 'Brazil'];
const LANGUAGES = ['English', 'French', 'Japanese', 'Hindi', 'Italian', 'German', 'Portuguese'];
const FILLED =
  'genres directors length description countries languages cast posterUrl imdb wikidata';
const CAST = 6;

let actors;

/** The movie as a lookup leaves it, with a viewing if it is watched. `number` is its place. */
export function withDetails(movie, number) {
  actors ??= Array.from(generateMovies(100_000, 7), ({ directors }) => directors[0]);
  const country = number % COUNTRIES.length;
  const day = new Date(Date.UTC(2010, 0, 1 + ((number * 37) % 5800))).toISOString().slice(0, 10);
  const filled = {
    ...movie,
    description: `${movie.released} film by ${movie.directors[0]}`,
    countries: [COUNTRIES[country]],
    languages: [LANGUAGES[country]],
    cast: Array.from({ length: CAST }, (_, role) => actors[(number * 31 + role * 7919) % 100_000]),
    // No host, so that the benchmark asks nobody for a picture. It is as long as a real address.
    posterUrl: `none:${`poster-${number}.jpg`.padStart(95, 'x')}`,
    ids: { imdb: `tt${1_000_000 + number}`, wikidata: `Q${100_000 + number}` },
    ...(movie.watched && { viewings: [{ date: day }] }),
  };
  const marks = FILLED.split(' ')
    .filter((field) => valueOf(filled, field) !== undefined)
    .map((field) => {
      const print = fingerprint(valueOf(filled, field));
      return [field, { source: 'wikidata', date: '2026-01-01', print }];
    });
  return withMarks(filled, new Map(marks));
}
