export * from './column-index/row-scans';
