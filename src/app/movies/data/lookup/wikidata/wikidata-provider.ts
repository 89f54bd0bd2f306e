import { uniq, uniqBy } from 'lodash-es';
import { Film, Found, Wanted } from '@movies/domain/lookup/film';
import { isNear, MOST_CANDIDATES, shortlist } from '@movies/domain/lookup/match';
import { isHostFailure, LookupError } from '../lookup-error';
import { DetailsProvider, MOST_RESULTS, yearFirst } from '../provider';
import { Requester } from '../requester';
import { actionApi, AskWiki } from './action-api';
import { ActionRoute } from './action-route';
import { Hit, Route, TitleHits, toFilm } from './item';
import { pageImages } from './page-images';
import { filmsAmong, searchItems, searchTitles } from './search-titles';
import { SparqlRoute } from './sparql-route';

/** The first is to be retired in favour of the second. */
const QUERY_SERVICES = ['query.wikidata.org', 'query-next.wikidata.org'];

function namesakesOf(movie: Wanted, { hits }: TitleHits): Hit[] {
  // Episodes are named after films all the time.
  return shortlist(
    movie,
    hits.filter(({ form }) => (form === 'episode') === (movie.form === 'episode')),
  );
}

/** Details from Wikidata, and posters from the English Wikipedia. */
export class WikidataProvider implements DetailsProvider {
  readonly source = 'wikidata';

  private readonly wikidata: AskWiki;
  private readonly wikipedia: AskWiki;
  private readonly routes: readonly Route[];
  private route: Route;

  constructor(requester: Requester) {
    this.wikidata = actionApi(requester, 'www.wikidata.org');
    this.wikipedia = actionApi(requester, 'en.wikipedia.org');
    this.routes = [
      ...QUERY_SERVICES.map((host) => new SparqlRoute(requester, `https://${host}/sparql`)),
      new ActionRoute(this.wikidata),
    ];
    this.route = this.routes[0];
  }

  get batchSize(): number {
    return this.route.batchSize;
  }

  fallBack(): boolean {
    const next = this.routes.at(this.routes.indexOf(this.route) + 1);
    this.route = next ?? this.routes[0];
    return next !== undefined;
  }

  async find(movies: readonly Wanted[], signal: AbortSignal): Promise<Found[]> {
    const byId = await this.route.byIds(movies, signal);
    // A TMDB number alone may be a series', so its movie's namesakes are always wanted.
    const open = movies.filter(
      (movie, at) =>
        !(movie.imdb ?? movie.wikidata) ||
        !byId[at].some((hit) => movie.year === null || isNear(movie, hit)),
    );
    const byTitle = await this.route.byTitles(open, signal);
    const titleHits = movies.map((movie) => byTitle[open.indexOf(movie)] ?? { hits: [] });
    return this.complete(movies, byId, titleHits, signal);
  }

  readonly findHarder = async (movies: readonly Wanted[], signal: AbortSignal): Promise<Found[]> =>
    this.complete(
      movies,
      [],
      await searchTitles(this.wikidata, this.route, movies, signal),
      signal,
    );

  async search(movie: Wanted, signal: AbortSignal): Promise<Film[]> {
    const [byId] = await this.route.byIds([movie], signal);
    const [exact] = await this.route.byTitles([movie], signal);
    const others = await this.startingWith(movie.titles[0], signal).catch((error: unknown) => {
      if (isHostFailure(error) && byId.length + exact.hits.length) return [];
      throw error;
    });
    const byTitle = [...exact.hits, ...others].filter(
      ({ form }) => form !== 'episode' || movie.form === 'episode',
    );
    const hits = uniqBy([...byId, ...yearFirst(movie, byTitle)], 'id').slice(0, MOST_RESULTS);
    return hits.map(await this.describer(hits, signal));
  }

  private async startingWith(title: string, signal: AbortSignal): Promise<Hit[]> {
    const searched = await searchItems(this.wikidata, title, signal);
    const ids = searched.map(({ id }) => id);
    return filmsAmong(searched, await this.route.among(ids, signal));
  }

  private async complete(
    movies: readonly Wanted[],
    idHits: readonly Hit[][],
    titleHits: readonly TitleHits[],
    signal: AbortSignal,
  ): Promise<Found[]> {
    const byId = movies.map((_, at) => idHits.at(at)?.slice(0, MOST_CANDIDATES) ?? []);
    const byTitle = movies.map((movie, at) => namesakesOf(movie, titleHits[at]));
    const describe = await this.describer([...byId, ...byTitle].flat(), signal);
    return movies.map((_, at) => ({
      byId: byId[at].map(describe),
      byTitle: byTitle[at].map(describe),
      isCut: titleHits[at].isCut,
    }));
  }

  /** Fetches the details and poster addresses of all the hits at once. */
  private async describer(hits: readonly Hit[], signal: AbortSignal): Promise<(hit: Hit) => Film> {
    const items = await this.route.describe(uniq(hits.map(({ id }) => id)), signal);
    const articles = uniq([...items.values()].flatMap(({ article = [] }) => article));
    // Details without posters are better than none.
    const posters = await pageImages(this.wikipedia, articles, signal).catch((error: unknown) => {
      if (isHostFailure(error)) return null;
      throw error;
    });
    return (hit) => {
      const item = items.get(hit.id);
      if (!item) throw new LookupError('empty', 'Wikidata');
      const film = toFilm(hit, item);
      if (!item.article) return film;
      if (!posters) return { ...film, isPosterPending: true };
      const posterUrl = posters.get(item.article[0]);
      return posterUrl ? { ...film, details: { ...film.details, posterUrl } } : film;
    };
  }
}
