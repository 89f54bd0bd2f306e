import { MovieRecord } from '../movie';
import {
  DETAIL_FIELDS,
  fingerprint,
  marksOf,
  standingOf,
  valueOf,
  withMarks,
  withoutLookedUp,
  withValue,
} from './provenance';

function areOtherFilms({ ids: a }: MovieRecord, { ids: b }: MovieRecord): boolean {
  return (['wikidata', 'tmdb'] as const).some((id) => a?.[id] && b?.[id] && a[id] !== b[id]);
}

/**
 * Prepares two records of one movie for a merge that fills the blanks of the first. A looked-up
 * value gives way to the user's own on either side, and the first gets the marks of the result.
 */
export function yieldLookedUp(
  first: MovieRecord,
  second: MovieRecord,
  replace: boolean,
): [MovieRecord, MovieRecord] {
  if (!first.lookedUp && !second.lookedUp) return [first, second];
  if (areOtherFilms(first, second)) {
    // The details of two films must not mix. The side whose id is the user's own knows best.
    const isSecondSure = areOtherFilms(first, withoutLookedUp(second));
    if (replace || isSecondSure) first = withoutLookedUp(first);
    if (areOtherFilms(first, second)) second = withoutLookedUp(second);
  }
  const marks = marksOf(first);
  const secondMarks = marksOf(second);
  for (const field of DETAIL_FIELDS) {
    const standing = standingOf(first, field, marks);
    const value = valueOf(second, field);
    const mark = secondMarks.get(field);
    if (value !== undefined && mark?.print !== fingerprint(value)) {
      if (standing === 'looked-up') first = withValue(first, field, undefined);
      if (marks.get(field)?.print === fingerprint(value)) marks.delete(field);
    } else if (mark && (standing === 'blank' || (replace && standing === 'looked-up'))) {
      first = withValue(first, field, undefined);
      marks.set(field, mark);
    } else {
      second = withValue(second, field, undefined);
    }
  }
  return [withMarks(first, marks), second];
}
