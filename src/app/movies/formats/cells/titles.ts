import { Movie } from '../../domain/movie';

const YEAR_AT_END = /^(.*\S)\s*[([（](\d{4})(?: ?[-–] ?(?:\d{4})?)?[)\]）]$/s;

const SEASON =
  'season|staffel|saison|temporada|stagione|seizoen|säsong|sesong|sæson|kausi|sezon|сезон|シーズン|시즌';
const EPISODE = new RegExp(
  `: (?:(?:${SEASON}|series) ?\\d+|\\d+\\.?ª? (?:${SEASON})|limited series|mini-?s[eé]ries?): \\S` +
    '|\\S[ .](?:S\\d\\d?E\\d{1,3}|\\d\\d?x[0-2]\\d(?= -))\\b|: .* \\((?:episode|folge|épisode|episodio) \\d+\\)$|[:：] ?第 ?\\d+ ?季[:：]',
  'iu',
);

/** Of bounded length, so that it is tried only at the end of a title. */
const TRAILER =
  /(?: [([–—|-]|:) ?(?:official |final |teaser ){0,2}(?:trailer|teaser)(?: #?\d)?[)\]]?$/i;

/** As in "Show: Season 1: Name" or "Show S01E02". */
export function isEpisodeTitle(title: string): boolean {
  // Few titles have a second colon or an E between digits, and this is asked of every row.
  return /[:：].*[:：(]|\d[eEx]\d/.test(title) && EPISODE.test(title);
}

/** As in "Roma (Trailer)" or "Dune - Official Trailer 2". */
export function isTrailerTitle(title: string): boolean {
  return TRAILER.test(title);
}

/** Without brackets, a number is a year only if a movie can be that old: 2049 is not. */
export function isPastYear(digits: string): boolean {
  return Number(digits) >= 1888 && Number(digits) <= new Date().getFullYear() + 2;
}

/** A year in brackets at the end is the movie's year. A bare number belongs to the title. */
export function splitYear(text: string): { title: string; year: number } | undefined {
  // Nearly every title with a year has it in just this form, which needs no pattern.
  const open = text.length - 6;
  if (text[open] === '(' && text.endsWith(')') && text[open - 1] === ' ' && text[open - 2] > ' ') {
    const year = Number(text.slice(open + 1, -1));
    if (Movie.RELEASED.includes(year)) return { title: text.slice(0, open - 1), year };
  }
  const match = ')]）'.includes(text[text.length - 1]) && YEAR_AT_END.exec(text);
  if (!match) return undefined;
  const year = Number(match[2]);
  return Movie.RELEASED.includes(year) ? { title: match[1], year } : undefined;
}
