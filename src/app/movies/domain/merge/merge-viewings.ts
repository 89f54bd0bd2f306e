import { Viewing } from '../movie-parts';

/** `entry` is the site's own name for a viewing. It tells two on one day apart, and is not stored. */
export interface ImportedViewing extends Viewing {
  readonly entry?: string;
}

type Likeness = (a: ImportedViewing, b: ImportedViewing) => boolean;

const agree = <T>(a: T | null, b: T | null): boolean => a === null || b === null || a === b;

const isIdentical: Likeness = (a, b) =>
  a.date === b.date && a.rating === b.rating && a.review === b.review && a.rewatch === b.rewatch;
const isCompatible: Likeness = (a, b) =>
  a.date === b.date && agree(a.rating, b.rating) && agree(a.review, b.review);
const isSameDay: Likeness = (a, b) =>
  a.date === b.date && (a.date !== null || agree(a.review, b.review));

function fill(first: ImportedViewing, second: ImportedViewing): ImportedViewing {
  return {
    ...second,
    ...first,
    date: first.date ?? second.date,
    rating: first.rating ?? second.rating,
    review: first.review ?? second.review,
    rewatch: first.rewatch || second.rewatch,
  };
}

/** Joins the viewings of two rows of one import, such as a diary entry and its review. */
export function joinViewings(
  earlier: readonly ImportedViewing[],
  later: readonly ImportedViewing[],
): ImportedViewing[] {
  const joined = [...earlier];
  for (const viewing of later) {
    const index = joined.findIndex((other) =>
      other.entry && viewing.entry ? other.entry === viewing.entry : isCompatible(other, viewing),
    );
    if (index < 0) joined.push(viewing);
    else joined[index] = fill(joined[index], viewing);
  }
  return joined;
}

/** Adds imported viewings to the user's. Each of theirs stands for one imported viewing at most. */
export function mergeViewings(
  own: readonly Viewing[],
  imported: readonly Viewing[],
  replace: boolean,
): { viewings: Viewing[]; differs: boolean } {
  const viewings = [...own];
  const unpaired = new Set(own.keys());
  let rest = imported;
  let differs = false;
  for (const isLike of [isIdentical, isCompatible, isSameDay]) {
    rest = rest.filter((viewing) => {
      const index = [...unpaired].find((candidate) => isLike(own[candidate], viewing));
      if (index === undefined) return true;
      unpaired.delete(index);
      differs ||= !isCompatible(own[index], viewing);
      viewings[index] = replace ? fill(viewing, own[index]) : fill(own[index], viewing);
      return false;
    });
  }
  return { viewings: [...viewings, ...rest], differs };
}
