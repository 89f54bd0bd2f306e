import { isEqual, partition } from 'lodash-es';
import { realRecord } from '../example/real-record';
import { MovieRecord, toRecord } from '../movie';
import { ID_SOURCES } from '../movie-parts';
import { newId } from '../new-id';
import { Entry, Matcher, Report } from './match-entries';
import { describeDifferences } from './merge-notes';
import { mergeIntoOwn, settleRows } from './merge-records';
import { SampleLender } from './sample-lender';
import { withoutWrongIds } from './wrong-ids';

export interface MergeOptions {
  /** Removes the sample movies that the user has not edited. */
  readonly removeSample: boolean;
  /** Lets the file's values replace the user's own, rather than only fill blanks. */
  readonly replace: boolean;
}

export interface MergeCounts {
  added: number;
  merged: number;
  unchanged: number;
  /** Movies of the library for which the file has another value. */
  differing: number;
  /** The size of the library afterwards. */
  total: number;
}

export interface MergeResult {
  readonly put: MovieRecord[];
  readonly remove: string[];
  readonly counts: MergeCounts;
}

/** Rows with the surest ids go first, so that a vaguer row sees every movie it could be. */
function surestFirst(entries: readonly Entry[]): [withIds: Entry[], without: Entry[]] {
  const ranks = Array.from({ length: ID_SOURCES.length + 1 }, (): Entry[] => []);
  for (const entry of entries) {
    const { id, ids } = entry.record;
    if (!id) ranks.at(ids ? ID_SOURCES.findIndex((source) => ids[source]) : -1)?.push(entry);
  }
  const without = ranks.pop() ?? [];
  return [([] as Entry[]).concat(...ranks), without];
}

/**
 * Works out what an import changes. Nothing of the library is modified, but the entries are used up:
 * a record may itself become the new movie, which spares copying each.
 */
export function mergeImport(
  library: readonly MovieRecord[],
  entries: readonly Entry[],
  { removeSample, replace }: MergeOptions,
  report: Report,
): MergeResult {
  const wholeMovies = entries.filter(({ record }) => record.id);
  // A backup can hold sample movies too. Removing those to add them again would not be a change.
  const restored = new Map(
    wholeMovies.flatMap(({ record }) => (record.sample ? [[record.id, record]] : [])),
  );
  const [leaving, staying] = partition(
    library,
    (movie) => removeSample && movie.sample && !isEqual(movie, restored.get(movie.id)),
  );
  const matcher = new Matcher(staying, report);
  matcher.addWholeMovies(wholeMovies);
  const [withIds, without] = surestFirst(entries);
  const checked = withoutWrongIds(withIds, staying, report);
  // A row that has lost an id is less sure than it was.
  const groups = checked === withIds ? [withIds] : surestFirst(checked);
  for (const group of [...groups, without]) {
    for (const entry of group) matcher.addRow(entry);
  }

  const lender = new SampleLender(leaving);
  const remove = new Set(leaving.map(({ id }) => id));
  const put: MovieRecord[] = [];
  const counts = { added: 0, merged: 0, unchanged: 0, differing: 0, total: matcher.matches.length };
  for (const { own, entry, rows } of matcher.matches) {
    if (!entry || !rows) continue;
    const imported = rows.id ? rows : lender.lendTo(settleRows(rows));
    if (!own) {
      if (imported.id) remove.delete(imported.id);
      else imported.id = newId();
      put.push(imported);
      counts.added++;
      continue;
    }
    // A sample movie's values are not the user's, and once imported the movie is theirs.
    const { sample, ...mine } = realRecord(own);
    const { record, differences } = mergeIntoOwn(
      { kind: 'movie', ...mine },
      realRecord(imported),
      replace || Boolean(sample),
    );
    if (differences.length && !sample) {
      counts.differing++;
      report(entry, describeDifferences(own, differences, replace));
    }
    if (isEqual(toRecord(record), imported.sample ? mine : own)) {
      counts.unchanged++;
    } else {
      put.push(record);
      counts.merged++;
    }
  }
  return { put, remove: [...remove], counts };
}
