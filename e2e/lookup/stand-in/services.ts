import { readFileSync } from 'node:fs';
import { Store } from 'oxigraph';
import { entitiesOf, Entity, turtleOf } from './entities';
import { FILMS, KnownFilm } from './films';
import { answerAsTmdb } from './tmdb';

export const IMAGE_HOSTS = /^(upload\.wikimedia|thumb\.wikimedia|image\.tmdb)\.org$/;

const PICTURE = readFileSync('public/icons/icon-512.png');

export interface Sent {
  host: string;
  /** The address, the headers and the body, decoded. */
  text: string;
}

/** Answers in the place of a service, or leaves the request to it. */
export type Fault = (sent: Sent) => Response | undefined | Promise<Response | undefined>;

/** Wikidata, Wikipedia and TMDB in miniature. SPARQL is run by a real engine. */
export class Services {
  readonly sent: Sent[] = [];
  fault: Fault = () => undefined;
  picturesAReply = 50;
  pictureHost = 'upload.wikimedia.org';

  private readonly entities: Map<string, Entity>;
  private readonly graph = new Store();

  constructor(private readonly films: KnownFilm[] = FILMS) {
    this.entities = entitiesOf(films);
    this.graph.load(turtleOf(this.entities), { format: 'text/turtle' });
  }

  sentTo(host: RegExp): Sent[] {
    return this.sent.filter((sent) => host.test(sent.host));
  }

  async answer(request: Request): Promise<Response> {
    const { host, searchParams } = new URL(request.url);
    const body = new URLSearchParams(await request.text());
    const text = [request.url, ...searchParams, ...request.headers, ...body].join('\n');
    this.sent.push({ host, text });

    const response = (await this.fault({ host, text })) ?? this.serve(host, request, body);
    if (response.type === 'error') return response;
    response.headers.set('Access-Control-Allow-Origin', '*');
    response.headers.set('Access-Control-Allow-Headers', 'Api-User-Agent, Authorization');
    response.headers.set('Access-Control-Expose-Headers', 'Retry-After');
    return response;
  }

  private serve(host: string, request: Request, body: URLSearchParams): Response {
    const parameters = Object.fromEntries(new URL(request.url).searchParams);
    if (request.method === 'OPTIONS') return new Response(null, { status: 204 });
    if (IMAGE_HOSTS.test(host)) {
      return new Response(PICTURE, { headers: { 'Content-Type': 'image/png' } });
    }
    if (/^query(-next)?\.wikidata\.org$/.test(host)) {
      const json = this.graph.query(body.get('query')!, { results_format: 'json' });
      return new Response(json as string);
    }
    if (host === 'api.themoviedb.org') return answerAsTmdb(this.films, request);
    if (parameters['origin'] !== '*') return Response.error();
    if (host === 'www.wikidata.org') return Response.json(this.asWikidata(parameters));
    if (host === 'en.wikipedia.org') return Response.json(this.asWikipedia(parameters));
    return Response.error();
  }

  private asWikidata({ action, ids, search, srsearch }: Record<string, string>): object {
    if (action === 'wbgetentities') {
      const asked = ids.split('|');
      if (asked.length > 50) return { error: { code: 'toomanyvalues' } };
      const entries = asked.map((id) => [id, this.entities.get(id) ?? { id, missing: '' }]);
      return { entities: Object.fromEntries(entries) };
    }
    if (action === 'query') {
      const [property, value] = srsearch.replace('haswbstatement:', '').split('=');
      const hits = [...this.entities.values()].filter(({ claims }) =>
        claims?.[property]?.some((claim: Entity) => claim.mainsnak.datavalue.value === value),
      );
      return { query: { search: hits.map(({ id }) => ({ title: id })) } };
    }
    const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    const hits = this.films.flatMap(({ q, title, aliases = [] }) => {
      const text = [title, ...aliases].find((name) => plain(name).startsWith(plain(search)));
      return text ? [{ id: `Q${q}`, label: title, match: { text } }] : [];
    });
    return { search: hits.slice(0, 50) };
  }

  private asWikipedia({ titles, pilicense, picontinue = '0' }: Record<string, string>): object {
    const [from, to] = [Number(picontinue), Number(picontinue) + this.picturesAReply];
    const pages = titles.split('|').map((title, index) => {
      const source = `https://${this.pictureHost}/wikipedia/en/${encodeURIComponent(title)}.png`;
      const isGiven = pilicense === 'any' && index >= from && index < to;
      return isGiven ? { title, thumbnail: { source } } : { title };
    });
    const next = pages.length > to && { continue: { picontinue: to, continue: '||' } };
    return { ...next, query: { pages: pages.reverse() } };
  }
}
