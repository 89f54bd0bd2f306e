export { type Query, type QueryPage, answerQuery } from './query';
export { SLICE, inSlices, nextTask } from './slices';
export type { Keyed, Change, Transaction, Plan, Store } from './store';
export { type ListEvent, StoredList } from './stored-list';
