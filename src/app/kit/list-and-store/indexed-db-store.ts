export * from './indexed-db/indexed-db-store';
