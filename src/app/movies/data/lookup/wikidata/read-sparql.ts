import { groupBy } from 'lodash-es';
import { tidyYears } from '@movies/domain/lookup/tidy-details';
import { at, textAt, yearIn } from '../json';
import { LookupError } from '../lookup-error';
import { Fact, Hit, idIn, Item, minutesOf, NAMED, PLAIN, ROOTS } from './item';

const TEXT_FACTS = ['label', 'alias', 'description', 'article', ...Object.keys(PLAIN)] as Fact[];

export function rowsOf(reply: unknown): unknown[] {
  const rows = at(reply, 'results', 'bindings');
  if (!Array.isArray(rows)) throw new LookupError('garbled', 'Wikidata');
  return rows;
}

/** Empty for an unbound variable, and for an unknown value, which is an address or a blank node. */
export function literalIn(row: unknown, name: string): string {
  return textAt(row, name, 'type').endsWith('literal') ? textAt(row, name, 'value') : '';
}

export function itemIn(row: unknown, name: string): string {
  return idIn(textAt(row, name, 'value'));
}

function byFilm(rows: unknown[]): [string, unknown[]][] {
  return Object.entries(groupBy(rows, (row) => itemIn(row, 'film'))).filter(([id]) => id);
}

/** The names of a hit are the keys by which it was found. Older items, the better known, go first. */
export function readHits(reply: unknown): Hit[] {
  return byFilm(rowsOf(reply))
    .map(([id, rows]): Hit => {
      const forms = rows.map((row) => ROOTS.get(itemIn(row, 'root')));
      return {
        id,
        form: forms.includes('film') ? 'film' : forms.includes('series') ? 'series' : 'episode',
        years: tidyYears(rows.map((row) => yearIn(literalIn(row, 'date')))),
        names: [...new Set(rows.map((row) => literalIn(row, 'key')))].filter(Boolean),
      };
    })
    .sort((a, b) => Number(a.id.slice(1)) - Number(b.id.slice(1)));
}

function readItem(unordered: unknown[]): Item {
  const item: Item = {};
  const add = (fact: Fact, value: string): void => {
    if (value && !item[fact]?.includes(value)) (item[fact] ??= []).push(value);
  };
  const nameIn = (row: unknown): string => literalIn(row, 'en') || literalIn(row, 'mul');
  // The graph has no billing order. The actors with articles in most languages stand in for it.
  const rankOf = (row: unknown): number =>
    Number(literalIn(row, 'fame')) + Number(textAt(row, 'label', 'xml:lang') === 'en');
  const rows = unordered.toSorted(
    (a, b) => rankOf(b) - rankOf(a) || nameIn(a).localeCompare(nameIn(b), 'en'),
  );
  for (const row of rows) {
    for (const fact of TEXT_FACTS) add(fact, literalIn(row, fact));
    for (const fact of Object.keys(NAMED) as Fact[]) if (itemIn(row, fact)) add(fact, nameIn(row));
    add('minutes', minutesOf(literalIn(row, 'amount'), textAt(row, 'unit', 'value'))[0]);
  }
  return item;
}

export function readItems(reply: unknown): [string, Item][] {
  return byFilm(rowsOf(reply)).map(([id, rows]) => [id, readItem(rows)]);
}
