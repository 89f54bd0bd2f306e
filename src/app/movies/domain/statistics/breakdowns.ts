import { range } from 'lodash-es';
import { Movie } from '../movie';
import { FILTERS } from '../query/filters';
import { Bar, Tally } from './tally';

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

function histogram(values: readonly (number | null)[], scale: Scale): Breakdown {
  const tally = new Tally<number>();
  let unknown = 0;
  for (const value of values) {
    if (value === null) unknown++;
    else tally.add(value);
  }
  return { bars: tally.size ? tally.along(scale(tally.values())) : [], unknown };
}

/** Sorts movies into bars by the filter's own rule, so that a bar and its link cannot disagree. */
function byFilter(
  movies: readonly Movie[],
  name: 'decade' | 'rating' | 'publicRating',
  scale: Scale,
): Breakdown {
  const valueOf = FILTERS[name].valuesOf as (movie: Movie) => number | null;
  return histogram(movies.map(valueOf), scale);
}

export function byDecade(movies: readonly Movie[]): Breakdown {
  return byFilter(movies, 'decade', spanOf(10));
}

export function byRating(movies: readonly Movie[]): Breakdown {
  const { min, max, step } = Movie.RATING;
  return byFilter(movies, 'rating', () => [...range(min, max, step), max]);
}

export function byPublicRating(movies: readonly Movie[]): Breakdown {
  // Hardly any movie averages under 1 or a full 10, so those bars appear only when needed.
  return byFilter(movies, 'publicRating', (found) => spanOf(1)([1, 9, ...found]));
}

export function byLength(movies: readonly Movie[]): Breakdown {
  const stepOf = ({ length }: Movie): number | null =>
    length === null ? null : (LENGTH_STEPS.findLast((step) => step <= length) ?? 0);
  return histogram(movies.map(stepOf), () => LENGTH_STEPS);
}

/**
 * The most common genres or directors. With some `chosen` in the filter, only those get bars:
 * no address can ask for the comedies that are also dramas.
 */
export function byName(
  movies: readonly Movie[],
  field: 'genres' | 'directors',
  chosen: readonly string[],
  limit: number,
): Ranking {
  const tally = new Tally<string>();
  let unknown = 0;
  for (const movie of movies) {
    const names = movie[field];
    if (!names.some(Boolean)) unknown++;
    names.forEach((name, index) => {
      const isWanted = name !== '' && (!chosen.length || chosen.includes(name));
      if (isWanted && names.indexOf(name) === index) tally.add(name);
    });
  }
  return { bars: tally.top(limit), unknown, distinct: tally.size };
}
