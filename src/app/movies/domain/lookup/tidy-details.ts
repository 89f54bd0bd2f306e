import { Movie } from '../movie';
import { Details, ID_SHAPES } from './film';
import { plainGenres } from './genres';
import { isPosterAddress } from './poster-address';

const MAIN_CAST = 6;
const MOST_NAMES = 30;
const LONGEST_TEXT = 400;

/** The two sources must fill one facet. */
const COMMON_NAMES = new Map([
  ['United States of America', 'United States'],
  ["People's Republic of China", 'China'],
  ['Kingdom of the Netherlands', 'Netherlands'],
  ['Kingdom of Denmark', 'Denmark'],
  ['American English', 'English'],
  ['British English', 'English'],
]);

export function tidyText(text = ''): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (line.length <= LONGEST_TEXT) return line.toWellFormed();
  return `${line.slice(0, LONGEST_TEXT).replace(/ \S*$/, '')}…`.toWellFormed();
}

function tidyNames(names: readonly string[] = [], most = MOST_NAMES): string[] {
  return [...new Set(names.map(tidyText))].filter(Boolean).slice(0, most);
}

function commonNames(names: readonly string[] = []): string[] {
  return tidyNames(names.map((name) => COMMON_NAMES.get(name) ?? name)).sort();
}

export function tidyYears(years: readonly number[]): number[] {
  return [...new Set(years)].filter((year) => Movie.RELEASED.includes(year)).sort((a, b) => a - b);
}

/** Keeps of a reply only what a movie may hold, and leaves out every blank. */
export function tidyDetails(raw: Details): Details {
  const minutes = Math.round(raw.length ?? 0);
  const details: Details = {
    originalTitle: tidyText(raw.originalTitle),
    released: tidyYears([raw.released ?? 0])[0],
    genres: plainGenres(raw.genres ?? []),
    directors: tidyNames(raw.directors).sort(),
    length: Movie.LENGTH.includes(minutes) ? minutes : undefined,
    description: tidyText(raw.description),
    countries: commonNames(raw.countries),
    languages: commonNames(raw.languages),
    cast: tidyNames(raw.cast, MAIN_CAST),
    posterUrl: raw.posterUrl && isPosterAddress(raw.posterUrl) ? raw.posterUrl : undefined,
    imdb: raw.imdb?.match(ID_SHAPES.imdb)?.[0],
    tmdb: raw.tmdb?.match(ID_SHAPES.tmdb)?.[0],
    wikidata: raw.wikidata?.match(ID_SHAPES.wikidata)?.[0],
  };
  return Object.fromEntries(
    Object.entries(details).filter(([, value]) => (Array.isArray(value) ? value.length : value)),
  );
}
