import { sortBy, uniq } from 'lodash-es';
import { FacetValue, isMissing, Value } from './dictionary';
import { FacetOf } from './facet-column';
import { sortKeyOf } from '../text/sort-text';

/** The sorted, distinct values of one field, without the missing ones: the options of a select. */
export function distinctOptions<T>(items: readonly T[], valuesOf: FacetOf<T>): Value[];
/** The same for a field that holds booleans. False comes first. */
export function distinctOptions<T>(
  items: readonly T[],
  valuesOf: FacetOf<T, FacetValue>,
): FacetValue[];
export function distinctOptions<T>(
  items: readonly T[],
  valuesOf: FacetOf<T, FacetValue>,
): FacetValue[] {
  const values = uniq(items.flatMap((item) => valuesOf(item)));
  return sortBy(
    values.filter((value) => !isMissing(value)),
    (value) => (typeof value === 'string' ? sortKeyOf(value) : value),
  );
}
