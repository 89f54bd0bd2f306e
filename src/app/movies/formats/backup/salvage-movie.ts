import { Movie } from '../../domain/movie';
import { HydrationError } from '@kit/rich-models/converters';
import { hydrate } from '@kit/rich-models/hydrate';

type Fields = Record<string, unknown>;

/** A value that a movie cannot hold. `field` is a path, such as "viewings.0.date". */
export interface Fault {
  readonly field: string;
  readonly reason: string;
  readonly value: unknown;
}

// Each fault costs another attempt, so after this many a faulty list is given up whole.
const MAX_SINGLE_FAULTS = 50;

/** Reads a movie, leaving out each value that breaks its rules: a bad date keeps its viewing. */
export function salvageMovie(json: Fields): { movie: Movie; faults: Fault[] } {
  const faults: Fault[] = [];
  let fields = json;
  for (;;) {
    try {
      const movie = hydrate(fields, Movie);
      return { movie: faults.length ? withoutHoles(movie) : movie, faults };
    } catch (error) {
      if (!(error instanceof HydrationError)) throw error;
      if (fields === json) fields = structuredClone(json);
      const path = faults.length < MAX_SINGLE_FAULTS ? error.path : error.path.slice(0, 1);
      const reason = path.length < error.path.length ? 'has too many faults' : error.reason;
      faults.push({ field: path.join('.'), reason, value: takeOut(fields, path) });
    }
  }
}

/** In a list this leaves a hole, so that later faults are still reported at their true place. */
function takeOut(fields: Fields, [key, ...rest]: readonly string[]): unknown {
  const value = fields[key];
  if (rest.length) return takeOut(value as Fields, rest);
  delete fields[key];
  return value;
}

function withoutHoles(movie: Movie): Movie {
  const lists = Object.entries(movie).filter(([, value]) => Array.isArray(value));
  const closed = lists.map(([field, list]) => [field, Object.values(list as unknown[])]);
  return Object.assign(movie, Object.fromEntries(closed) as Fields);
}
