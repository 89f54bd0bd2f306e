import { MovieRecord } from '@movies/domain/movie';

/** Many movies are about to go, and sync waits to be told whether they should. */
export interface Deletions {
  /** `here`: they went from this library while sync was not looking. */
  readonly origin: 'here' | 'elsewhere';
  readonly count: number;
  /** The first few. */
  readonly titles: readonly string[];
}

export interface Answer {
  readonly to: Deletions;
  readonly choice: 'delete' | 'keep';
}

const MANY = 20;
const TITLES_SHOWN = 5;

/** `texts` are the movies that would go, out of `total`. Null if they are too few to ask about. */
export function askAbout(
  origin: Deletions['origin'],
  texts: readonly string[],
  total: number,
): Deletions | null {
  const count = texts.length;
  const isMany = count >= MANY || (count > 1 && count * 2 > total);
  const titleOf = (text: string): string => (JSON.parse(text) as MovieRecord).title;
  return isMany ? { origin, count, titles: texts.slice(0, TITLES_SHOWN).map(titleOf) } : null;
}

/** An answer counts only for what was asked, and not for more that has come since. */
export function choiceFor(asked: Deletions, answer?: Answer): Answer['choice'] | undefined {
  const fits = answer?.to.origin === asked.origin && asked.count <= answer.to.count;
  return fits ? answer.choice : undefined;
}
