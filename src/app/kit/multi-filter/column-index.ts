export * from './column-index/column-index';
