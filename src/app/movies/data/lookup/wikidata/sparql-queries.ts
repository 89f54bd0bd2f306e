import { groupBy } from 'lodash-es';
import { DATES, NAMED, PLAIN, ROOTS } from './item';

// Plain SPARQL 1.1 only: the query service's successor has no label service and takes no hints.
const PREFIXES = `PREFIX wd: <http://www.wikidata.org/entity/>
PREFIX wdt: <http://www.wikidata.org/prop/direct/>
PREFIX p: <http://www.wikidata.org/prop/>
PREFIX psv: <http://www.wikidata.org/prop/statement/value/>
PREFIX wikibase: <http://wikiba.se/ontology#>
PREFIX schema: <http://schema.org/>
PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
PREFIX skos: <http://www.w3.org/2004/02/skos/core#>`;

/** A text as a SPARQL string, which nothing in it can end. */
export function literal(text: string): string {
  // Some engines expand \u0022 before they parse, even after an escaped backslash.
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(/(?<=\\)[uU]/g, (letter) => (letter === 'u' ? '\\u0075' : '\\u0055'));
  return `"${escaped.replace(/[\n\r]/g, ' ')}"`;
}

function items(ids: readonly string[]): string {
  return ids.map((id) => `wd:${id}`).join(' ');
}

/** Rows of ?film, ?key, ?root and ?date for what `pattern` finds, if that is a film or the like. */
function hitsQuery(pattern: string): string {
  return `${PREFIXES}
SELECT DISTINCT ?film ?key ?root ?date WHERE {
  ${pattern}
  ?film wdt:P31/wdt:P279* ?root .
  FILTER(?root IN (${[...ROOTS.keys()].map((id) => `wd:${id}`).join(', ')}))
  OPTIONAL { ?film ${DATES.map((property) => `wdt:${property}`).join('|')} ?date }
}`;
}

export function titlesQuery(titles: readonly string[]): string {
  // A name that is the same in every language may exist only as "mul".
  const values = titles.map(literal).map((text) => `${text}@en ${text}@mul`);
  return hitsQuery(`VALUES ?key { ${values.join(' ')} }
  ?film rdfs:label|skos:altLabel|wdt:${PLAIN.original} ?key .`);
}

/** The ids of all sites in one query. A key is "P4947=78", as two sites may use one number. */
export function claimsQuery(claims: readonly (readonly [string, string])[]): string {
  const branches = Object.entries(groupBy(claims, 0)).map(([property, own]) => {
    const values = own.map(([, value]) => `(${literal(value)} ${literal(`${property}=${value}`)})`);
    return `{ VALUES (?id ?key) { ${values.join(' ')} } ?film wdt:${property} ?id }`;
  });
  return hitsQuery(branches.join('\n  UNION '));
}

export function itemsQuery(ids: readonly string[]): string {
  return hitsQuery(`VALUES ?film { ${items(ids)} }`);
}

/**
 * One value a row, in a variable named for its fact: OPTIONALs side by side would multiply rows.
 * Each branch has its own VALUES, so that no engine reads a whole property before it joins.
 */
export function detailsQuery(ids: readonly string[]): string {
  const inEnglish = (name: string): string =>
    `FILTER(LANG(?${name}) = "en" || LANG(?${name}) = "mul")`;
  const branches = [
    `?film rdfs:label ?label ${inEnglish('label')}`,
    `?film skos:altLabel ?alias ${inEnglish('alias')}`,
    `?film schema:description ?description FILTER(LANG(?description) = "en")`,
    `[] schema:about ?film ; schema:isPartOf <https://en.wikipedia.org/> ; schema:name ?article`,
    `?film p:P2047 [ a wikibase:BestRank ; psv:P2047 [ wikibase:quantityAmount ?amount ; wikibase:quantityUnit ?unit ] ]`,
    ...Object.entries(PLAIN).map(([fact, property]) => `?film wdt:${property} ?${fact}`),
    ...Object.entries(NAMED).map(
      ([fact, property]) => `?film wdt:${property} ?${fact} .
    OPTIONAL { ?${fact} rdfs:label ?en FILTER(LANG(?en) = "en") }
    OPTIONAL { ?${fact} rdfs:label ?mul FILTER(LANG(?mul) = "mul") }
    OPTIONAL { ?${fact} wikibase:sitelinks ?fame }`,
    ),
  ];
  return `${PREFIXES}
SELECT * WHERE {
  ${branches.map((branch) => `{ VALUES ?film { ${items(ids)} }\n    ${branch} }`).join('\n  UNION ')}
}`;
}
