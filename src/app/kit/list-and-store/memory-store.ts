export * from './memory/memory-store';
