export * from './column-index/facet-counts';
