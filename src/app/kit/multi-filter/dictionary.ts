export * from './column-index/dictionary';
