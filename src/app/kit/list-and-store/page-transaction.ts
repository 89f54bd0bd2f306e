export * from './indexed-db/page-transaction';
