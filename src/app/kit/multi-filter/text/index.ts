export { fold, wordsOf } from './fold';
export { sortKeyOf } from './sort-text';
