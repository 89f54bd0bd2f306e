export * from './indexed-db/value-reader';
