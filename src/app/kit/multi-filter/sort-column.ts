export * from './column-index/sort-column';
