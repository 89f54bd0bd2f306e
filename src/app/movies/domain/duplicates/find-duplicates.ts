import { Steps, visitInSteps } from '@platform/steps';
import { Movie } from '../movie';
import { ID_SOURCES } from '../movie-parts';
import { Clue, Doubt, doubtAbout, FEATURE_LENGTH, siteIdOf } from './evidence';
import { NameSource, titleKeysOf } from './title-keys';

/** Two movies that are probably one. */
export interface Pair {
  /** From `pairKey`. */
  readonly key: string;
  readonly movies: readonly [Movie, Movie];
  readonly clue: Clue;
  readonly doubt: Doubt | null;
}

interface Named {
  readonly movie: Movie;
  readonly source: NameSource;
}

/** A movie meets only this many of its namesakes, so 10,000 "Untitled" do not make 50 million pairs. */
const NEIGHBOURS = 6;

const CLUE_RANKS = { id: 0, title: 1, otherTitle: 1, credits: 5 };
const DOUBT_RANKS = { kind: 1, year: 2, noYear: 3 };

/** The same for both orders. Stored decisions depend on it. */
export function pairKey(a: string, b: string): string {
  return JSON.stringify(a < b ? [a, b] : [b, a]);
}

/** None for a key that `pairKey` did not make: a restored backup may hold any. */
export function idsIn(key: string): string[] {
  try {
    const ids: unknown = JSON.parse(key);
    return Array.isArray(ids) ? ids.map(String) : [];
  } catch {
    return [];
  }
}

/** Groups by key. Nearly every key has one item, so only the others get an array. */
class Groups<T> {
  private readonly firsts = new Map<string, T>();
  readonly shared = new Map<string, T[]>();

  add(key: string, item: T): void {
    const first = this.firsts.get(key);
    if (first === undefined) this.firsts.set(key, item);
    else if (!this.shared.get(key)?.push(item)) this.shared.set(key, [first, item]);
  }
}

function* neighboursIn<T>({ shared }: Groups<T>): Generator<[T, T]> {
  for (const group of shared.values()) {
    for (const [at, one] of group.entries()) {
      for (const other of group.slice(at + 1, at + 1 + NEIGHBOURS)) yield [one, other];
    }
  }
}

/** These find a translated title where neither entry has the original one. */
function creditsOf({ directors, released, length }: Movie): string | null {
  if (!directors.length || !released || !length || length <= FEATURE_LENGTH) return null;
  return `${directors[0]}|${released}|${length}`;
}

function rankOf({ clue, doubt }: Pair): number {
  return CLUE_RANKS[clue.on] + (doubt ? DOUBT_RANKS[doubt] : 0);
}

/** Returns the pairs, surest first. */
export function* findDuplicates(movies: readonly Movie[]): Steps<Pair[]> {
  const byId = ID_SOURCES.map((site) => ({ site, groups: new Groups<Movie>() }));
  const byName = new Groups<Named>();
  const byCredits = new Groups<Movie>();
  yield* visitInSteps(movies, (movie) => {
    for (const { site, groups } of byId) {
      const id = siteIdOf(movie, site);
      if (id) groups.add(id, movie);
    }
    for (const { key, source } of titleKeysOf(movie)) byName.add(key, { movie, source });
    const credits = creditsOf(movie);
    if (credits) byCredits.add(credits, movie);
  });

  const pairs = new Map<string, Pair>();
  const propose = (a: Movie, b: Movie, clue: Clue): void => {
    const doubt = clue.on === 'id' ? null : doubtAbout(a, b);
    if (doubt === 'distinct') return;
    const key = pairKey(a.id, b.id);
    if (!pairs.has(key)) pairs.set(key, { key, movies: [a, b], clue, doubt });
  };

  for (const { site, groups } of byId) {
    yield* visitInSteps(neighboursIn(groups), ([a, b]) => propose(a, b, { on: 'id', site }));
  }
  for (const group of byName.shared.values()) {
    group.sort((a, b) => (a.movie.released ?? 0) - (b.movie.released ?? 0));
  }
  yield* visitInSteps(neighboursIn(byName), ([a, b]) => {
    // "Che (Part One)" and "Che (Part Two)" share a part, and are two.
    if (a.source === 'part' && b.source === 'part') return;
    const isTitle = a.source === 'title' && b.source === 'title';
    propose(a.movie, b.movie, { on: isTitle ? 'title' : 'otherTitle' });
  });
  yield* visitInSteps(neighboursIn(byCredits), ([a, b]) => propose(a, b, { on: 'credits' }));
  return [...pairs.values()].sort((a, b) => rankOf(a) - rankOf(b));
}
