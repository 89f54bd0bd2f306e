import { Form, ID_SHAPES } from '@movies/domain/lookup/film';
import { tidyYears } from '@movies/domain/lookup/tidy-details';
import { at, listAt, textAt, yearIn } from '../json';
import { LookupError } from '../lookup-error';
import { DATES, Fact, Hit, Item, minutesOf, NAMED, PLAIN, ROOTS } from './item';

/** This API cannot follow "subclass of", so the common subclasses are listed. */
const FORMS = new Map<string, Form>([
  ...ROOTS,
  // Animated, anime, short, television, silent, feature, documentary and animated feature film.
  ...'Q202866 Q20650540 Q24862 Q506240 Q226730 Q24869 Q93204 Q29168811'
    .split(' ')
    .map((id) => [id, 'film'] as const),
]);

/** By the id that was asked for. A deleted item is there too, with `missing: ""`. */
export function readEntities(reply: unknown): [string, unknown][] {
  const entities = at(reply, 'entities');
  if (!(entities instanceof Object)) throw new LookupError('garbled', 'Wikidata');
  return Object.entries(entities)
    .filter(([, entity]) => at(entity, 'missing') === undefined)
    .map(([id, entity]) => [textAt(entity, 'redirects', 'from') || id, entity]);
}

/** The preferred values, or else the normal ones. "Unknown" and "no value" have no `datavalue`. */
export function valuesOf(entity: unknown, property: string): unknown[] {
  const ranked = (rank: string): unknown[] =>
    listAt(entity, 'claims', property).filter((claim) => at(claim, 'rank') === rank);
  const preferred = ranked('preferred');
  return (preferred.length ? preferred : ranked('normal')).flatMap(
    (claim) => at(claim, 'mainsnak', 'datavalue', 'value') ?? [],
  );
}

export function linksOf(entity: unknown, property: string): string[] {
  return valuesOf(entity, property)
    .map((value) => textAt(value, 'id') || `Q${textAt(value, 'numeric-id')}`)
    .filter((id) => ID_SHAPES.wikidata.test(id));
}

export function labelOf(entity: unknown): string {
  return textAt(entity, 'labels', 'en', 'value') || textAt(entity, 'labels', 'mul', 'value');
}

/** Null for what is neither a film nor a series. */
export function hitOf(id: string, entity: unknown): Hit | null {
  const [form] = linksOf(entity, NAMED.class).flatMap((link) => FORMS.get(link) ?? []);
  const dates = DATES.flatMap((property) => valuesOf(entity, property));
  const years = tidyYears(dates.map((date) => yearIn(textAt(date, 'time'))));
  return form ? { id, form, years, names: [] } : null;
}

export function itemOf(entity: unknown, labels: ReadonlyMap<string, string>): Item {
  const aliases = ['en', 'mul'].flatMap((language) => listAt(entity, 'aliases', language));
  const facts: Item = {
    label: [labelOf(entity)],
    alias: aliases.map((alias) => textAt(alias, 'value')),
    description: [textAt(entity, 'descriptions', 'en', 'value')],
    article: [textAt(entity, 'sitelinks', 'enwiki', 'title')],
    minutes: valuesOf(entity, 'P2047').flatMap((value) =>
      minutesOf(textAt(value, 'amount'), textAt(value, 'unit')),
    ),
  };
  for (const [fact, property] of Object.entries(PLAIN)) {
    facts[fact as Fact] = valuesOf(entity, property).map((it) => textAt(it) || textAt(it, 'text'));
  }
  for (const [fact, property] of Object.entries(NAMED)) {
    facts[fact as Fact] = linksOf(entity, property).map((id) => labels.get(id) ?? '');
  }
  const present = Object.entries(facts).map(([fact, all]) => [fact, all.filter(Boolean)] as const);
  return Object.fromEntries(present.filter(([, values]) => values.length));
}

export interface SearchHit {
  readonly id: string;
  /** The label or alias that matched, in whatever language. */
  readonly name: string;
}

export function readSearch(reply: unknown): SearchHit[] {
  if (!Array.isArray(at(reply, 'search'))) throw new LookupError('garbled', 'Wikidata');
  return listAt(reply, 'search')
    .map((hit) => ({
      id: textAt(hit, 'id'),
      name: textAt(hit, 'match', 'text') || textAt(hit, 'label'),
    }))
    .filter(({ id }) => ID_SHAPES.wikidata.test(id));
}
