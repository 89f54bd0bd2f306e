import { uniqBy } from 'lodash-es';
import { Film, Form, Found, Wanted } from '@movies/domain/lookup/film';
import { goesBy, isBorneOut, shortlist } from '@movies/domain/lookup/match';
import { looseKey } from '@movies/domain/lookup/titles';
import { restoreArticle } from '@movies/domain/merge/title-key';
import { at } from '../json';
import { LookupError } from '../lookup-error';
import { DetailsProvider, MOST_RESULTS, yearFirst } from '../provider';
import { Requester, Service } from '../requester';
import { readFilm, readFilms } from './read-tmdb';

const TMDB: Service = { name: 'TMDB', rate: { requests: 30, ms: 1000 }, answers: [404] };
const NO_SUCH_FILM = 34;
/** A hit under another title may go by the wanted one too, which only its details tell. */
const OTHER_TITLES = 2;

type Reference = Pick<Film, 'id' | 'form'>;

const keyOf = ({ id, form }: Reference): string => `${form === 'film' ? 'movie' : 'tv'}/${id}`;

/** Details and posters from TMDB, with the user's own key. It has no batches. */
export class TmdbProvider implements DetailsProvider {
  readonly source = 'tmdb';
  readonly batchSize = 10;

  constructor(
    private readonly requester: Requester,
    private readonly key: () => string,
  ) {}

  fallBack(): boolean {
    return false;
  }

  async find(movies: readonly Wanted[], signal: AbortSignal): Promise<Found[]> {
    const found: Found[] = [];
    for (const movie of movies) {
      const byId = await this.byId(movie, signal);
      const isSettled = movie.form === 'episode' || byId.some((film) => isBorneOut(movie, film));
      found.push({ byId, byTitle: isSettled ? [] : await this.byTitle(movie, signal) });
    }
    return found;
  }

  async search(movie: Wanted, signal: AbortSignal): Promise<Film[]> {
    const byId = await this.byId(movie, signal);
    const hits = await this.hits(movie, movie.form === 'film' ? 'film' : 'series', signal);
    if (!hits.length && movie.form === 'film')
      hits.push(...(await this.hits(movie, 'series', signal)));
    const byTitle = await this.describe(yearFirst(movie, hits).slice(0, MOST_RESULTS), signal);
    return uniqBy([...byId, ...byTitle], keyOf);
  }

  private async byId({ imdb, tmdb, form }: Wanted, signal: AbortSignal): Promise<Film[]> {
    if (form === 'episode') return [];
    const byNumber = tmdb ? await this.describe([{ id: tmdb, form }], signal) : [];
    if (!imdb || byNumber.some(({ details }) => details.imdb === imdb)) return byNumber;
    const reply = await this.ask(`find/${imdb}`, { external_source: 'imdb_id' }, signal);
    if (at(reply, 'status_code') === NO_SUCH_FILM) return byNumber;
    const films = readFilms(reply, 'movie_results', 'film');
    const hits = films.length ? films : readFilms(reply, 'tv_results', 'series');
    return hits.length ? this.describe(hits, signal) : byNumber;
  }

  private async byTitle(movie: Wanted, signal: AbortSignal): Promise<Film[]> {
    // Letterboxd lists short series among its films.
    for (const form of new Set([movie.form, 'series'] as const)) {
      const hits = await this.hits(movie, form, signal);
      const alike = hits.filter(({ names }) => goesBy(movie, names, looseKey));
      const namesakes = shortlist(movie, alike);
      const likely = namesakes.length ? namesakes : shortlist(movie, hits).slice(0, OTHER_TITLES);
      if (likely.length) return this.describe(likely, signal);
    }
    return [];
  }

  private async hits({ titles, year }: Wanted, form: Form, signal: AbortSignal): Promise<Film[]> {
    const [path, yearName] =
      form === 'film'
        ? ['search/movie', 'primary_release_year']
        : ['search/tv', 'first_air_date_year'];
    const hits: Film[] = [];
    for (const query of titles.map((title) => restoreArticle(title).slice(0, 250))) {
      const reply = await this.ask(path, { query }, signal);
      hits.push(...readFilms(reply, 'results', form));
      // A common title fills many pages. Asking by year finds the rivals on the later ones.
      if (year === null || !(Number(at(reply, 'total_pages')) > 1)) continue;
      for (const near of [year, year - 1, year + 1]) {
        const ofYear = await this.ask(path, { query, [yearName]: String(near) }, signal);
        hits.push(...readFilms(ofYear, 'results', form));
      }
    }
    return uniqBy(hits, 'id');
  }

  private async describe(hits: readonly Reference[], signal: AbortSignal): Promise<Film[]> {
    const parts = { append_to_response: 'credits,alternative_titles,external_ids' };
    const films: Film[] = [];
    for (const hit of hits) {
      const reply = await this.ask(keyOf(hit), parts, signal);
      if (at(reply, 'status_code') !== NO_SUCH_FILM) films.push(readFilm(reply, hit.form));
    }
    return films;
  }

  private async ask(
    path: string,
    parameters: Record<string, string>,
    signal: AbortSignal,
  ): Promise<unknown> {
    const key = this.key().trim();
    if (!key) throw new LookupError('no-key', TMDB.name);
    if (!/^[\w.-]+$/.test(key)) throw new LookupError('key', TMDB.name);
    const query = new URLSearchParams(parameters);
    // A read access token has dots, and goes in a header. The short key works only in the address,
    // which Angular's service worker would log if the request failed.
    const isToken = key.includes('.');
    if (!isToken) query.set('api_key', key);
    query.set('ngsw-bypass', '');
    const init = isToken ? { headers: { Authorization: `Bearer ${key}` } } : {};
    return this.requester.json(TMDB, `https://api.themoviedb.org/3/${path}?${query}`, init, signal);
  }
}
