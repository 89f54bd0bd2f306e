export { type IndexDefinition, type IndexQuery, type Matches, ColumnIndex } from './column-index';
export type { Value } from './dictionary';
export { distinctOptions } from './distinct-options';
export type { FacetOf, FacetFilter } from './facet-column';
export { type FacetOption, FacetCounts } from './facet-counts';
export type { SortBy } from './sort-column';
