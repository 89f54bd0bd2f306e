export * from './list/store';
