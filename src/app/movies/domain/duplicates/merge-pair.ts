import { hydrate } from '@kit/rich-models/hydrate';
import { joinRows } from '../merge/merge-records';
import { mergeViewings } from '../merge/merge-viewings';
import { withIdsFor } from '../merge/site-ids';
import { Movie, MovieRecord } from '../movie';
import { ID_SOURCES, Kind, ListEntry, Viewing } from '../movie-parts';

/** The heading, among a movie's imported details, of the values that lost in a merge. */
export const SET_ASIDE = 'Merged entry';

/** The entry with more of the user's own work in it, or else with more facts. */
export function fullerOf([a, b]: readonly [Movie, Movie]): Movie {
  const work = (movie: Movie): number =>
    movie.viewings.length + movie.lists.length + +!!movie.notes + +!!movie.rating - +movie.sample;
  const facts = (movie: Movie): number => Object.keys(movie.toJSON()).length;
  return (work(a) - work(b) || facts(a) - facts(b)) < 0 ? b : a;
}

/** Two sites' records of one day are one viewing, unless they disagree. Undated ones all stay. */
function uniteViewings(kept: readonly Viewing[], other: readonly Viewing[]): Viewing[] {
  const unpaired = [...kept];
  const united = other.map((viewing) => {
    const isTwin = (own: Viewing): boolean =>
      own.date === viewing.date && !mergeViewings([own], [viewing], false).differs;
    const at = viewing.date ? unpaired.findIndex(isTwin) : -1;
    return at < 0 ? viewing : mergeViewings(unpaired.splice(at, 1), [viewing], false).viewings[0];
  });
  return [...unpaired, ...united].sort((a, b) => (a.date ?? '').localeCompare(b.date ?? ''));
}

function uniteLists(kept: Movie, other: Movie): ListEntry[] {
  const own = kept.lists.map((entry) => {
    const twin = other.entryIn(entry.name);
    const note = [...new Set([entry.note, twin?.note])].filter(Boolean).join('\n\n') || undefined;
    return { name: entry.name, position: entry.position ?? twin?.position ?? null, note };
  });
  return [...own, ...other.lists.filter(({ name }) => !kept.entryIn(name))];
}

/** "Movie" and "other" are what a source says when it does not know. */
function kindOf({ kind: kept }: Movie, { kind: other }: Movie): Kind {
  return (kept === 'movie' || kept === 'other') && other !== 'other' ? other : kept;
}

/**
 * One movie with all that the user said of either. Where only one value fits, `kept` wins, and the
 * other's is written under `SET_ASIDE`.
 */
export function mergePair(kept: Movie, other: Movie): Movie {
  const kind = kindOf(kept, other);
  const factsOf = (movie: Movie): MovieRecord => ({
    ...withIdsFor(kind, movie.toJSON()),
    kind,
    viewings: undefined,
    lists: undefined,
  });
  const { record, differences } = joinRows(factsOf(kept), factsOf(other));
  const lost = differences
    .filter(({ label, second }) => label !== 'title' || second !== record.originalTitle)
    .map(({ label, second }) => `${label}: ${[second].flat().join(', ')}`);
  for (const site of ID_SOURCES) {
    for (const id of new Set([kept.ids[site], other.ids[site]])) {
      if (id && id !== record.ids?.[site]) lost.push(`${site} id: ${id}`);
    }
  }
  const extra = { ...record.extra };
  if (lost.length) extra[SET_ASIDE] = [extra[SET_ASIDE], ...lost].filter(Boolean).join('\n');

  const viewings = uniteViewings(kept.viewings, other.viewings);
  const lists = uniteLists(kept, other);
  return hydrate({ ...record, viewings, lists, extra, sample: false }, Movie);
}
