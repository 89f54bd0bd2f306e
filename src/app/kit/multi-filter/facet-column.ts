export * from './column-index/facet-column';
