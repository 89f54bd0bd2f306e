export * from './column-index/distinct-options';
