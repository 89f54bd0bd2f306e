import { range } from 'lodash-es';
import { Movie } from '../movie';
import { FILTERS } from '../query/filters';
import { Bar, Counter, Tally } from './tally';

export interface Breakdown {
  readonly bars: readonly Bar[];
  /** How many were left out for want of a value. */
  readonly unknown: number;
}

export interface Ranking extends Breakdown {
  /** How many values there are, with those that got no bar. */
  readonly distinct: number;
}

/** The shortest length of each bar, in minutes. */
export const LENGTH_STEPS = [0, 60, 90, 105, 120, 150, 180];

type Scale = (found: number[]) => number[];

/** From the lowest value found to the highest. */
export function spanOf(step: number): Scale {
  return (found) => (found.length ? range(Math.min(...found), Math.max(...found) + 1, step) : []);
}

function histogram(
  valueOf: (movie: Movie) => number | null,
  scale: Scale,
): Counter<Movie, Breakdown> {
  const tally = new Tally<number>();
  let unknown = 0;
  return {
    add(movie) {
      const value = valueOf(movie);
      if (value === null) unknown++;
      else tally.add(value);
    },
    result: () => ({ bars: tally.size ? tally.along(scale(tally.values())) : [], unknown }),
  };
}

/** Sorts movies into bars by the filter's own rule, so that a bar and its link cannot disagree. */
function byFilter(
  name: 'decade' | 'rating' | 'publicRating',
  scale: Scale,
): Counter<Movie, Breakdown> {
  return histogram(FILTERS[name].valuesOf as (movie: Movie) => number | null, scale);
}

export function byDecade(): Counter<Movie, Breakdown> {
  return byFilter('decade', spanOf(10));
}

export function byRating(): Counter<Movie, Breakdown> {
  const { min, max, step } = Movie.RATING;
  return byFilter('rating', () => [...range(min, max, step), max]);
}

export function byPublicRating(): Counter<Movie, Breakdown> {
  // Hardly any movie averages under 1 or a full 10, so those bars appear only when needed.
  return byFilter('publicRating', (found) => spanOf(1)([1, 9, ...found]));
}

export function byLength(): Counter<Movie, Breakdown> {
  const stepOf = ({ length }: Movie): number | null =>
    length === null ? null : (LENGTH_STEPS.findLast((step) => step <= length) ?? 0);
  return histogram(stepOf, () => LENGTH_STEPS);
}

/**
 * The most common genres or directors. With some `chosen` in the filter, only those get bars:
 * no address can ask for the comedies that are also dramas.
 */
export function byName(
  field: 'genres' | 'directors',
  chosen: readonly string[],
  limit: number,
): Counter<Movie, Ranking> {
  const tally = new Tally<string>();
  let unknown = 0;
  return {
    add(movie) {
      const names = movie[field];
      if (!names.some(Boolean)) unknown++;
      names.forEach((name, index) => {
        const isWanted = name !== '' && (!chosen.length || chosen.includes(name));
        if (isWanted && names.indexOf(name) === index) tally.add(name);
      });
    },
    result: () => ({ bars: tally.top(limit), unknown, distinct: tally.size }),
  };
}
