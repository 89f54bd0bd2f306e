import { Movie } from '../../domain/movie';
import { addressOf, UserRecord } from '../../domain/user-record';
import { inSlices, nextTask } from '@kit/list-and-store/list/slices';
import { movieKey } from './replica/keys';
import { Change } from './replica/library-port';

const BETWEEN_TASKS = { pause: nextTask };

/** A movie that changed, or the id of one that has gone. */
export type MovieChange = Movie | string;

export function keyOfChange(change: MovieChange): string {
  return movieKey(typeof change === 'string' ? change : change.id);
}

/** Untouched movies keep their identity and order, so one edit costs one quick pass. */
export async function changedMovies(
  before: readonly Movie[],
  after: readonly Movie[],
): Promise<MovieChange[]> {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;

  const old = new Map<string, Movie>();
  const changes: MovieChange[] = [];
  await inSlices(BETWEEN_TASKS, before.slice(start, before.length - end), (movie) => {
    if (!movie.sample) old.set(movie.id, movie);
  });
  await inSlices(BETWEEN_TASKS, after.slice(start, after.length - end), (movie) => {
    if (movie.sample) return;
    if (old.get(movie.id) !== movie) changes.push(movie);
    old.delete(movie.id);
  });
  return changes.concat([...old.keys()]);
}

export function textsOf(records: readonly UserRecord[]): Map<string, string> {
  return new Map(records.map((record) => [addressOf(record), JSON.stringify(record.value)]));
}

export function changedRecords(
  before: ReadonlyMap<string, string>,
  after: ReadonlyMap<string, string>,
): Change[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((key) => before.get(key) !== after.get(key))
    .map((key) => [key, after.get(key) ?? null]);
}
