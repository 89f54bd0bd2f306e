export * from './indexed-db/stored-page';
