export * from './list/query';
