import { isEmpty, omit, once, size } from 'lodash-es';
import { MovieRecord } from '../movie';
import { Entry, Report } from './match-entries';
import { describeWrongId } from './merge-notes';
import { arePlainlyDifferent, shareTitle } from './other-movie';
import { idKey } from './site-ids';

/** The ids that people type or paste, with the heading under which a wrong one is kept. */
const TYPED = { imdb: 'Doubtful IMDb id', tmdb: 'Doubtful TMDB id' } as const;
type Site = keyof typeof TYPED;

function keyOf(site: Site, { ids, kind }: MovieRecord): string | undefined {
  const id = ids?.[site];
  return id && idKey(site, id, kind);
}

const numberOf = (id: string): number => Number(id.startsWith('tt') ? id.slice(2) : id) >>> 0;

const isSameMovie = (a: MovieRecord, b: MovieRecord): boolean =>
  shareTitle(a, b) && !arePlainlyDifferent(a, b, true);

function dropId(site: Site, entry: Entry, holder: MovieRecord, report: Report): Entry {
  const { ids, extra, ...rest } = entry.record;
  const id = ids?.[site] ?? '';
  report(entry, describeWrongId(entry.record, holder, id));
  const record = { ...rest, extra: { ...extra, [TYPED[site]]: id } };
  const others = omit(ids, site);
  return { ...entry, record: isEmpty(others) ? record : { ...record, ids: others } };
}

/**
 * Hashing 100,000 ids takes a tenth of an import, and hardly any of them repeat. Sorting their
 * numbers finds at once which may.
 */
function repeatedNumbers(
  site: Site,
  entries: readonly Entry[],
  library: readonly MovieRecord[],
): Set<number> {
  const numbers = new Uint32Array(entries.length + library.length);
  let count = 0;
  const add = ({ ids }: MovieRecord): void => {
    const id = ids?.[site];
    if (id) numbers[count++] = numberOf(id);
  };
  for (const { record } of entries) add(record);
  if (count) library.forEach(add);
  const sorted = numbers.subarray(0, count).sort();
  return new Set(sorted.filter((number, index) => number === sorted[index + 1]));
}

function checkIds(
  site: Site,
  entries: readonly Entry[],
  library: readonly MovieRecord[],
  report: Report,
): readonly Entry[] {
  const repeated = repeatedNumbers(site, entries, library);
  if (!repeated.size) return entries;
  const keys = entries.map(({ record }) => {
    const id = record.ids?.[site];
    return id && repeated.has(numberOf(id)) ? keyOf(site, record) : undefined;
  });
  const owners = new Map<string | undefined, MovieRecord[]>();
  for (const own of library) {
    const key = keyOf(site, own);
    if (key) owners.set(key, [...(owners.get(key) ?? []), own]);
  }
  // Through a second id, a row may itself have given the library this one. Then the library is no
  // witness, and going by it would make a second import differ from the first.
  const linked = once(
    () => new Set(keys.filter((_, index) => size(entries[index].record.ids) > 1)),
  );
  const isOwners = (key: string, { record }: Entry): boolean =>
    Boolean(owners.get(key)?.some((own) => isSameMovie(own, record))) && !linked().has(key);

  // An id belongs to the row that agrees with the library, and otherwise to the first.
  const holders = new Map<string, Entry>();
  let isShared = false;
  keys.forEach((key, index) => {
    if (!key) return;
    const holder = holders.get(key);
    isShared ||= Boolean(holder);
    if (!holder || (isOwners(key, entries[index]) && !isOwners(key, holder)))
      holders.set(key, entries[index]);
  });
  if (!isShared && !owners.size) return entries;

  return entries.map((entry, index) => {
    const key = keys[index];
    const holder = key && holders.get(key);
    if (!holder) return entry;
    const own = owners.get(key);
    if (own?.every((movie) => arePlainlyDifferent(movie, entry.record, false)))
      return dropId(site, entry, own[0], report);
    const isWrong =
      holder !== entry &&
      !isOwners(key, entry) &&
      arePlainlyDifferent(holder.record, entry.record, holder.file === entry.file);
    return isWrong ? dropId(site, entry, holder.record, report) : entry;
  });
}

/** An id that stands on two plainly different movies would make one swallow the other. */
export function withoutWrongIds(
  entries: readonly Entry[],
  library: readonly MovieRecord[],
  report: Report,
): readonly Entry[] {
  return checkIds('tmdb', checkIds('imdb', entries, library, report), library, report);
}
