import { Movie, MovieRecord } from '../movie';
import { isExample, withoutExample } from './example';

/** The record without its made-up entries, for a merge with something of the user's. */
export function realRecord(record: MovieRecord): MovieRecord {
  return isExample(record) ? withoutExample(Object.assign(new Movie(), record)).toJSON() : record;
}
