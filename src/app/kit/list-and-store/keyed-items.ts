export * from './list/keyed-items';
