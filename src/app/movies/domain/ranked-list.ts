import { Movie } from './movie';

/** The place after the last of a ranked list, or null for a list that is new or has no ranks. */
export function nextPositionIn(listName: string, movies: readonly Movie[]): number | null {
  let last: number | null = null;
  for (const movie of movies) {
    const position = movie.entryIn(listName)?.position ?? null;
    if (position !== null) last = Math.max(last ?? 0, position);
  }
  return last === null ? null : last + 1;
}
