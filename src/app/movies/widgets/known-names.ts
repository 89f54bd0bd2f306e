import { Movie } from '../domain/movie';
import { fold } from '../../kit/multi-filter/text/fold';

/** The fields that hold several names, each called as its query parameter is. */
export type NameKind = 'director' | 'genre' | 'tag' | 'list';

const MAX_SUGGESTIONS = 8;

function namesOf(movie: Movie, kind: NameKind): readonly string[] {
  return kind === 'list' ? movie.lists.map(({ name }) => name) : movie[`${kind}s`];
}

/** The names that a library uses already. Offering them keeps one name from having two spellings. */
export class KnownNames {
  private readonly folded = new Map<string, string>();

  /** @param others Names that no movie need have, such as that of an empty list. */
  constructor(movies: readonly Movie[], kind: NameKind, others: readonly string[] = []) {
    for (const name of others) this.folded.set(name, fold(name));
    for (const movie of movies) {
      for (const name of namesOf(movie, kind)) {
        if (!this.folded.has(name)) this.folded.set(name, fold(name));
      }
    }
  }

  suggest(typed: string, taken: readonly string[]): string[] {
    const part = fold(typed.trim());
    const found: string[] = [];
    for (const [name, folded] of this.folded) {
      if (folded.includes(part) && !taken.includes(name)) found.push(name);
      if (found.length === MAX_SUGGESTIONS) break;
    }
    return found.sort();
  }
}
