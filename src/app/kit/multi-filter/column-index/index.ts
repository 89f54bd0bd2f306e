export type { Ordering } from './base-order';
export { type IndexDefinition, type IndexQuery, type Matches, ColumnIndex } from './column-index';
export type { FacetValue, Missing, Value } from './dictionary';
export { distinctOptions } from './distinct-options';
export type { FacetOf, FacetFilter } from './facet-column';
export { type FacetOption, FacetCounts } from './facet-counts';
export type { SortBy } from './sort-column';
