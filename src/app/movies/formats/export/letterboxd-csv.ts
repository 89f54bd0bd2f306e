import { sortBy } from 'lodash-es';
import { Movie } from '../../domain/movie';
import { Viewing } from '../../domain/movie-parts';
import { FileParts } from './file-parts';
import { visitPaced, Watch } from './pace';

export const MAX_LETTERBOXD_BYTES = 1_000_000;

const HEADINGS =
  'LetterboxdURI,imdbID,tmdbID,Title,Year,Directors,Rating,WatchedDate,Rewatch,Tags,Review';

/**
 * The format has no column for "not seen yet": the page it is imported on decides what a row
 * means. So each group gets its own file.
 */
export type LetterboxdGroup = 'watched' | 'watchlist' | 'other';

/** Letterboxd lists films, and would take a series' TMDB id for that of another film. */
export function groupForLetterboxd(movies: readonly Movie[]): Record<LetterboxdGroup, Movie[]> {
  const films = movies.filter(({ kind }) => kind !== 'series' && kind !== 'episode');
  const isSeen = (film: Movie): boolean =>
    film.watched || film.rating !== null || film.viewings.length > 0;
  return {
    watched: films.filter(isSeen),
    watchlist: films.filter((film) => film.watchlist),
    other: films.filter((film) => !isSeen(film) && !film.watchlist),
  };
}

/** Letterboxd escapes with a backslash, where other CSV doubles the quote. */
function toCell(value: string | number | null | undefined): string {
  const text = String(value ?? '');
  return /[",\\\r\n]/.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
}

function toRow(film: Movie, viewing: Partial<Viewing>): string {
  return [
    film.ids.letterboxd,
    film.ids.imdb,
    film.ids.tmdb,
    film.title,
    film.released,
    film.directors.join(', '),
    viewing.rating,
    viewing.date,
    viewing.rewatch ? 'true' : '',
    // Tags belong to a diary entry there.
    viewing.date ? film.tags.join(', ') : '',
    viewing.review,
  ]
    .map(toCell)
    .join(',');
}

/** Oldest first. The film's own rating goes on the last row, unless that viewing has one. */
function diaryOf({ viewings, rating }: Movie): Partial<Viewing>[] {
  const diary = sortBy(viewings, ({ date }) => date ?? '');
  const latest = diary.pop();
  return [...diary, { ...latest, rating: latest?.rating ?? rating }];
}

/** A row for each viewing of a watched film, else one for each film. Notes are private and stay out. */
export async function writeLetterboxdCsv(
  films: readonly Movie[],
  group: LetterboxdGroup,
  watch?: Watch,
): Promise<File[]> {
  const layout = {
    extension: 'csv',
    type: 'text/csv',
    head: `${HEADINGS}\n`,
    separator: '\n',
    tail: '\n',
    maxBytes: MAX_LETTERBOXD_BYTES,
  };
  const parts = new FileParts(layout);
  const add = (film: Movie): void => {
    for (const viewing of group === 'watched' ? diaryOf(film) : [{}]) {
      parts.add(toRow(film, viewing), film.title);
    }
  };
  await visitPaced(films, add, watch);
  return parts.finish(`letterboxd-${group}`);
}
