export { type IndexedDbOptions, IndexedDbStore } from './indexed-db-store';
export type { Damage } from './stored-page';
