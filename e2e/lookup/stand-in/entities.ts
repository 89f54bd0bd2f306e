import { ANIME, FILM, KnownFilm, NOVEL, SERIES, SHORT } from './films';

const ENTITY = 'http://www.wikidata.org/entity/';

const CLASSES = [
  [FILM, 'film'],
  [SHORT, 'short film', FILM],
  ['Q202866', 'animated film', FILM],
  [ANIME, 'anime film', 'Q202866'],
  [SERIES, 'television series'],
  [NOVEL, 'literary work'],
];

const claim = (value: unknown, rank = 'normal') => ({ rank, mainsnak: { datavalue: { value } } });
const UNKNOWN = { rank: 'normal', mainsnak: { snaktype: 'somevalue' } };

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Entity = Record<string, any>;

/** The films, and all that they link to, as `wbgetentities` gives them. */
export function entitiesOf(films: KnownFilm[]): Map<string, Entity> {
  const entities = new Map<string, Entity>();
  const ids = new Map<string, string>();
  const links = (names: string[] = []) =>
    names.map((name, index) => {
      const id = ids.get(name) ?? `Q${90_000_000 + ids.size}`;
      ids.set(name, id);
      const language = name.includes('Wachowski') ? 'mul' : 'en';
      entities.set(id, { id, labels: { [language]: { value: name } }, fame: 100 - index });
      return claim({ id });
    });

  for (const [id, value, parent] of CLASSES) {
    const claims = { P279: parent ? [claim({ id: parent })] : [] };
    entities.set(id, { id, labels: { en: { value } }, claims });
  }
  for (const film of films) {
    const id = `Q${film.q}`;
    const isSeries = film.class === SERIES;
    entities.set(id, {
      id,
      labels: { [film.isMul ? 'mul' : 'en']: { value: film.title } },
      aliases: { en: film.aliases?.map((value) => ({ value })) ?? [] },
      descriptions: film.description ? { en: { value: film.description } } : {},
      sitelinks: film.article ? { enwiki: { title: film.article } } : {},
      claims: {
        P31: [claim({ id: film.class ?? FILM })],
        [isSeries ? 'P580' : 'P577']: film.years.map((year) => claim({ time: `+${year}-00-00T` })),
        P57: film.directors ? links(film.directors) : [UNKNOWN],
        P136: links(film.genres),
        P495: links(film.countries),
        P364: links(film.languages),
        P161: links(film.cast),
        P1476: film.original ? [claim({ text: film.original[0], language: film.original[1] })] : [],
        P345: film.imdb ? [claim(film.imdb)] : [],
        [isSeries ? 'P4983' : 'P4947']: film.tmdb ? [claim(film.tmdb)] : [],
        P2047: (film.lengths ?? []).map(([amount, unit, rank]) =>
          claim({ amount: `+${amount}`, unit: ENTITY + unit }, rank),
        ),
      },
    });
  }
  return entities;
}

const text = (value: string, language = '') => JSON.stringify(value) + (language && `@${language}`);

function statementOf(property: string, { rank, mainsnak }: Entity): string[] {
  const value = mainsnak.datavalue?.value;
  if (value?.amount) {
    const best = rank === 'normal' ? 'a wikibase:BestRank ;' : '';
    const node = `wikibase:quantityAmount ${Number(value.amount)} ; wikibase:quantityUnit <${value.unit}>`;
    return [`p:${property} [ ${best} psv:${property} [ ${node} ] ]`];
  }
  let object = '<http://www.wikidata.org/.well-known/genid/0f3a>';
  if (typeof value === 'string') object = text(value);
  else if (value?.id) object = `wd:${value.id}`;
  else if (value?.text) object = text(value.text, value.language);
  else if (value?.time) object = `"${value.time.slice(1, 5)}-01-01T00:00:00Z"^^xsd:dateTime`;
  return [`wdt:${property} ${object}`];
}

/** The same entities in Wikidata's RDF form. */
export function turtleOf(entities: Map<string, Entity>): string {
  const lines = [...entities.values()].flatMap((entity) => {
    const terms = (predicate: string, byLanguage: Entity = {}) =>
      Object.entries(byLanguage).flatMap(([language, all]) =>
        [all].flat().map(({ value }) => `${predicate} ${text(value, language)}`),
      );
    const facts = [
      ...terms('rdfs:label', { ...entity.labels, de: { value: `Anders ${entity.id}` } }),
      ...terms('skos:altLabel', entity.aliases),
      ...terms('schema:description', entity.descriptions),
      ...Object.entries<Entity[]>(entity.claims ?? {}).flatMap(([property, claims]) =>
        claims.flatMap((each) => statementOf(property, each)),
      ),
      `wikibase:sitelinks ${entity.fame ?? 1}`,
    ];
    const article = entity.sitelinks?.enwiki?.title;
    const page = `[] schema:about wd:${entity.id} ; schema:isPartOf <https://en.wikipedia.org/>`;
    return [
      `wd:${entity.id} ${facts.join(' ; ')} .`,
      article ? `${page} ; schema:name ${text(article, 'en')} .` : '',
    ];
  });
  return `@prefix wd: <${ENTITY}> .
@prefix wdt: <http://www.wikidata.org/prop/direct/> .
@prefix p: <http://www.wikidata.org/prop/> .
@prefix psv: <http://www.wikidata.org/prop/statement/value/> .
@prefix wikibase: <http://wikiba.se/ontology#> .
@prefix schema: <http://schema.org/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
${lines.join('\n')}`;
}
