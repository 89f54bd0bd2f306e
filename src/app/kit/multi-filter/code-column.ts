export * from './column-index/code-column';
