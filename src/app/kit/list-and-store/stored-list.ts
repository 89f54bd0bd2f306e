export * from './list/stored-list';
