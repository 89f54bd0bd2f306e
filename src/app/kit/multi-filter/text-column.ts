export * from './column-index/text-column';
