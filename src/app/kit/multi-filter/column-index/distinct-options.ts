import { sortBy, uniq } from 'lodash-es';
import { Value } from './dictionary';
import { FacetOf } from './facet-column';
import { sortKeyOf } from '../text/sort-text';

/** The sorted, distinct values of one field: the options of a select. */
export function distinctOptions<T>(items: readonly T[], valuesOf: FacetOf<T>): Value[] {
  const values = uniq(items.flatMap((item) => valuesOf(item) ?? []));
  return sortBy(values, (value) => (typeof value === 'string' ? sortKeyOf(value) : value));
}
