export * from './column-index/base-order';
