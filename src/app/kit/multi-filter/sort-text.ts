export * from './text/sort-text';
