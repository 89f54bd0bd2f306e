import { uniq, uniqBy } from 'lodash-es';
import { Wanted } from '@movies/domain/lookup/film';
import { goesBy } from '@movies/domain/lookup/match';
import { looseKey } from '@movies/domain/lookup/titles';
import { restoreArticle } from '@movies/domain/merge/title-key';
import { AskWiki, MOST_VALUES } from './action-api';
import { Hit, Route, TitleHits } from './item';
import { readSearch, SearchHit } from './read-entities';

/** Items of any class whose label or alias starts with the title, whatever its case and accents. */
export async function searchItems(
  ask: AskWiki,
  title: string,
  signal: AbortSignal,
): Promise<SearchHit[]> {
  const search = restoreArticle(title).slice(0, 250);
  const parameters = { search, language: 'en', type: 'item', limit: String(MOST_VALUES) };
  return readSearch(await ask({ action: 'wbsearchentities', ...parameters }, signal));
}

/** The films among the search's hits, in its order. */
export function filmsAmong(searched: readonly SearchHit[], films: readonly Hit[]): Hit[] {
  return searched.flatMap(({ id, name }) =>
    films.filter((film) => film.id === id).map((film) => ({ ...film, names: [name] })),
  );
}

/** Each movie's namesakes, by a search for each of its titles. */
export async function searchTitles(
  ask: AskWiki,
  route: Route,
  movies: readonly Wanted[],
  signal: AbortSignal,
): Promise<TitleHits[]> {
  const namesakes: SearchHit[][] = [];
  for (const movie of movies) {
    const hits: SearchHit[] = [];
    for (const title of movie.titles) hits.push(...(await searchItems(ask, title, signal)));
    const alike = hits.filter(({ name }) => goesBy(movie, [name], looseKey));
    namesakes.push(uniqBy(alike, 'id'));
  }
  const films = await route.among(uniq(namesakes.flat().map(({ id }) => id)), signal);
  return namesakes.map((own) => ({
    hits: filmsAmong(own, films),
    isCut: own.length >= MOST_VALUES,
  }));
}
