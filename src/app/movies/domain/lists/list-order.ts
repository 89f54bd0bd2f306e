import { sortKeyOf, sortKeys } from '@kit/multi-filter/text/sort-text';
import { hydrate } from '@kit/rich-models/hydrate';
import { Movie } from '../movie';
import { ListEntry } from '../movie-parts';

/** A list's movies in its own order. Those without a position follow, by title. */
export function moviesIn(name: string, movies: readonly Movie[]): Movie[] {
  const placed: { movie: Movie; position: number }[] = [];
  const others: Movie[] = [];
  for (const movie of movies) {
    const position = movie.lists.length ? movie.entryIn(name)?.position : undefined;
    if (position === null) others.push(movie);
    else if (position !== undefined) placed.push({ movie, position });
  }
  const byTitle = sortKeys(others.map(({ title }) => sortKeyOf(title)));
  return placed
    .sort((a, b) => a.position - b.position)
    .map(({ movie }) => movie)
    .concat(Array.from(byTitle, (index) => others[index]));
}

export interface Move {
  readonly from: number;
  readonly to: number;
}

/** The index that the item shown at `index` has before the move, so a preview need copy nothing. */
export function indexBefore({ from, to }: Move, index: number): number {
  if (index === to) return from;
  if (index >= from && index < to) return index + 1;
  return index <= from && index > to ? index - 1 : index;
}

export function moved<T>(items: readonly T[], move: Move): T[] {
  return items.map((_, index) => items[indexBefore(move, index)]);
}

/** Does nothing to a movie that is not on the list. */
export function reviseEntry(movie: Movie, name: string, changes: Partial<ListEntry>): void {
  movie.lists = movie.lists.map((entry) =>
    entry.name === name ? hydrate({ ...entry, ...changes }, ListEntry) : entry,
  );
}
