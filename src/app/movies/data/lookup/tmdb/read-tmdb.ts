import { Film, Form, ID_SHAPES } from '@movies/domain/lookup/film';
import { tidyDetails, tidyText, tidyYears } from '@movies/domain/lookup/tidy-details';
import { at, listAt, textAt, yearIn } from '../json';
import { LookupError } from '../lookup-error';

const POSTERS = 'https://image.tmdb.org/t/p/w342';

/** Reads a movie or a series, whole or as a search gives it. They name their fields differently. */
export function readFilm(json: unknown, form: Form): Film {
  const id = textAt(json, 'id');
  if (!ID_SHAPES.tmdb.test(id)) throw new LookupError('garbled', 'TMDB');
  const either = (movie: string, series: string): string =>
    textAt(json, movie) || textAt(json, series);
  const namesIn = (list: unknown[], key = 'name'): string[] => list.map((it) => textAt(it, key));

  const title = either('title', 'name');
  const originalTitle = either('original_title', 'original_name');
  const years = tidyYears([yearIn(either('release_date', 'first_air_date'))]);
  const aliases = ['titles', 'results'].flatMap((key) => listAt(json, 'alternative_titles', key));
  const crew = listAt(json, 'credits', 'crew');
  const poster = textAt(json, 'poster_path');
  return {
    source: 'tmdb',
    id,
    form,
    years,
    title: tidyText(title || originalTitle) || 'Untitled',
    names: [...new Set([title, originalTitle, ...namesIn(aliases, 'title')])].filter(Boolean),
    details: tidyDetails({
      originalTitle,
      released: years[0],
      genres: namesIn(listAt(json, 'genres')),
      directors: namesIn(crew.filter((member) => at(member, 'job') === 'Director')),
      length: Number(textAt(json, 'runtime')),
      description: textAt(json, 'overview'),
      countries: namesIn(listAt(json, 'production_countries')),
      languages: namesIn(listAt(json, 'spoken_languages'), 'english_name'),
      cast: namesIn(listAt(json, 'credits', 'cast')),
      posterUrl: /^\/[\w.-]+$/.test(poster) ? POSTERS + poster : undefined,
      imdb: textAt(json, 'imdb_id') || textAt(json, 'external_ids', 'imdb_id'),
      tmdb: id,
    }),
  };
}

export function readFilms(reply: unknown, list: string, form: Form): Film[] {
  if (!Array.isArray(at(reply, list))) throw new LookupError('garbled', 'TMDB');
  return listAt(reply, list).map((json) => readFilm(json, form));
}
