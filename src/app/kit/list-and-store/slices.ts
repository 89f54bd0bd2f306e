export * from './list/slices';
