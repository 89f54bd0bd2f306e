import { chunk, uniq } from 'lodash-es';
import { Wanted } from '@movies/domain/lookup/film';
import { spellingsOf } from '@movies/domain/lookup/titles';
import { Requester, Service } from '../requester';
import { claimsOf, Hit, Item, Route, TitleHits, WIKIMEDIA_HEADERS } from './item';
import { readHits, readItems } from './read-sparql';
import { claimsQuery, detailsQuery, itemsQuery, titlesQuery } from './sparql-queries';

const QUERY_SERVICE: Service = { name: 'Wikidata', rate: { requests: 220, ms: 60_000 } };

/** Room for a batch's matches and for the candidates of its doubtful movies. */
const ITEMS_A_QUERY = 150;
/** Wikidata allows no longer label. */
const LONGEST_TITLE = 250;

/** Wikidata through a query service: a few requests for a whole batch. */
export class SparqlRoute implements Route {
  readonly batchSize = 50;

  constructor(
    private readonly requester: Requester,
    private readonly endpoint: string,
  ) {}

  async byIds(movies: readonly Wanted[], signal: AbortSignal): Promise<Hit[][]> {
    const known = await this.among(uniq(movies.flatMap(({ wikidata }) => wikidata ?? [])), signal);
    const found = movies.map(({ wikidata }) => known.filter(({ id }) => id === wikidata));
    const claims = movies.flatMap((movie, index) => (found[index].length ? [] : claimsOf(movie)));
    if (!claims.length) return found;
    const hits = readHits(await this.ask(claimsQuery(claims), signal));
    return movies.map((movie, index) => {
      const byClaim = claimsOf(movie).map((claim) =>
        hits.filter(({ names }) => names.includes(claim.join('='))),
      );
      // IMDb's id goes before TMDB's.
      const first = [found[index], ...byClaim].find(({ length }) => length) ?? [];
      return first.map((hit) => ({ ...hit, names: [] }));
    });
  }

  async byTitles(movies: readonly Wanted[], signal: AbortSignal): Promise<TitleHits[]> {
    const spellings = movies.map(({ titles }) =>
      titles.filter(({ length }) => length <= LONGEST_TITLE).flatMap(spellingsOf),
    );
    const all = uniq(spellings.flat());
    const hits = all.length ? readHits(await this.ask(titlesQuery(all), signal)) : [];
    return spellings.map((own) => ({
      hits: hits.filter(({ names }) => names.some((name) => own.includes(name))),
    }));
  }

  async among(ids: readonly string[], signal: AbortSignal): Promise<Hit[]> {
    return ids.length ? readHits(await this.ask(itemsQuery(ids), signal)) : [];
  }

  async describe(ids: readonly string[], signal: AbortSignal): Promise<Map<string, Item>> {
    const items: [string, Item][] = [];
    for (const some of chunk(ids, ITEMS_A_QUERY)) {
      items.push(...readItems(await this.ask(detailsQuery(some), signal)));
    }
    return new Map(items);
  }

  private ask(query: string, signal: AbortSignal): Promise<unknown> {
    const headers = { ...WIKIMEDIA_HEADERS, Accept: 'application/sparql-results+json' };
    const init = { method: 'POST', headers, body: new URLSearchParams({ query }) };
    return this.requester.json(QUERY_SERVICE, this.endpoint, init, signal);
  }
}
