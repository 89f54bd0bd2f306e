import { chunk, uniq } from 'lodash-es';
import { ID_SHAPES, Wanted } from '@movies/domain/lookup/film';
import { listAt, textAt } from '../json';
import { AskWiki, MOST_VALUES } from './action-api';
import { claimsOf, Hit, Item, NAMED, Route, TitleHits } from './item';
import { hitOf, itemOf, labelOf, linksOf, readEntities } from './read-entities';
import { searchTitles } from './search-titles';

const FILM_PARTS = 'labels|aliases|descriptions|claims|sitelinks';
const NAMES_A_PROPERTY = 12;

/** Wikidata without a query service. It takes a request for each movie, so it is the last resort. */
export class ActionRoute implements Route {
  readonly batchSize = 10;

  /** Entities are large. Those read to tell their class are kept until they are described. */
  private readonly films = new Map<string, unknown>();

  constructor(private readonly ask: AskWiki) {}

  async byIds(movies: readonly Wanted[], signal: AbortSignal): Promise<Hit[][]> {
    const ids: string[][] = [];
    for (const movie of movies) ids.push(await this.idsOf(movie, signal));
    const hits = await this.among(uniq(ids.flat()), signal);
    return ids.map((own) => hits.filter(({ id }) => own.includes(id)));
  }

  byTitles(movies: readonly Wanted[], signal: AbortSignal): Promise<TitleHits[]> {
    return searchTitles(this.ask, this, movies, signal);
  }

  async among(ids: readonly string[], signal: AbortSignal): Promise<Hit[]> {
    return (await this.entities(ids, FILM_PARTS, signal)).flatMap(([id, entity]) => {
      const hit = hitOf(id, entity);
      if (hit) this.films.set(id, entity);
      return hit ?? [];
    });
  }

  async describe(ids: readonly string[], signal: AbortSignal): Promise<Map<string, Item>> {
    const kept = [...this.films].filter(([id]) => ids.includes(id));
    const rest = ids.filter((id) => !this.films.has(id));
    this.films.clear();
    const films = [...kept, ...(await this.entities(rest, FILM_PARTS, signal))];
    const links = films.flatMap(([, film]) =>
      Object.values(NAMED).flatMap((property) =>
        linksOf(film, property).slice(0, NAMES_A_PROPERTY),
      ),
    );
    const linked = await this.entities(uniq(links), 'labels', signal);
    const labels = new Map(linked.map(([id, entity]) => [id, labelOf(entity)]));
    return new Map(films.map(([id, film]) => [id, itemOf(film, labels)]));
  }

  private async idsOf(movie: Wanted, signal: AbortSignal): Promise<string[]> {
    if (movie.wikidata) return [movie.wikidata];
    for (const [property, value] of claimsOf(movie)) {
      const srsearch = `haswbstatement:${property}=${value}`;
      const reply = await this.ask({ action: 'query', list: 'search', srsearch }, signal);
      const ids = listAt(reply, 'query', 'search').map((page) => textAt(page, 'title'));
      if (ids.length) return ids.filter((id) => ID_SHAPES.wikidata.test(id));
    }
    return [];
  }

  private async entities(
    ids: readonly string[],
    props: string,
    signal: AbortSignal,
  ): Promise<[string, unknown][]> {
    const entities: [string, unknown][] = [];
    for (const some of chunk(ids, MOST_VALUES)) {
      const parameters = { ids: some.join('|'), props, languages: 'en|mul', sitefilter: 'enwiki' };
      const reply = await this.ask({ action: 'wbgetentities', ...parameters }, signal);
      entities.push(...readEntities(reply).filter(([id]) => some.includes(id)));
    }
    return entities;
  }
}
