export * from './indexed-db/index';
export * from './list/index';
export * from './memory/index';
