import { Movie } from '../../domain/movie';

const YEAR_AT_END = /^(.*\S)\s*[([（](\d{4})(?: ?[-–] ?(?:\d{4})?)?[)\]）]$/s;

/** A year in brackets at the end is the movie's year. A bare number belongs to the title. */
export function splitYear(text: string): { title: string; year: number } | undefined {
  const match = ')]）'.includes(text[text.length - 1]) && YEAR_AT_END.exec(text);
  if (!match) return undefined;
  const year = Number(match[2]);
  return Movie.RELEASED.includes(year) ? { title: match[1], year } : undefined;
}
