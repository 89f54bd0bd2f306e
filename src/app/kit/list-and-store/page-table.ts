export * from './indexed-db/page-table';
