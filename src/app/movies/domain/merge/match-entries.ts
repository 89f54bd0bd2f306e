import { isEqual, minBy } from 'lodash-es';
import { MovieRecord } from '../movie';
import { isUniqueId, newId } from '../new-id';
import {
  describeAmbiguity,
  describeNamesake,
  describeRepeat,
  describeTakenId,
} from './merge-notes';
import { joinRows, settleRows } from './merge-records';
import { MatchIndex } from './match-index';
import { hasIdsByKind, withIdsFor } from './site-ids';
import { plainTitle } from './title-key';

/** What one row of a file says about a movie. */
export interface Entry {
  readonly file: string;
  readonly row: number;
  /** Without default values. Only a whole movie, from our own backup or CSV, has an id. */
  readonly record: MovieRecord;
  /** Where `extra` holds an id of a site that has no place in `ids`. */
  readonly idHeading?: string;
}

/** A movie of the library, or a new one, with the rows that turned out to be about it. */
export interface Match {
  readonly own: MovieRecord | null;
  /** The first of those rows, and all of them joined. */
  entry: Entry | null;
  rows: MovieRecord | null;
  /** The movie as later rows must recognise it. */
  current: MovieRecord;
  /** Its index in `Matcher.matches`. */
  place: number;
}

export type Report = (entry: Entry, cause: string) => void;

/** Decides which movie each row is about. */
export class Matcher {
  readonly matches: Match[] = [];
  private readonly index = new MatchIndex<Match>();
  private readonly keptApart = new Set<Match>();

  constructor(
    library: readonly MovieRecord[],
    private readonly report: Report,
  ) {
    for (const own of library) this.keep({ own, entry: null, rows: null, current: own, place: 0 });
  }

  /**
   * Whole movies are distinct by definition: each pairs with one movie of the library at most, and
   * none with another of its file. Call this before `addRow`.
   */
  addWholeMovies(entries: readonly Entry[]): void {
    if (!entries.length) return;
    const byId = new Map(this.matches.map((match) => [match.current.id, match]));
    const strangers = entries.filter((entry) => {
      const match = byId.get(entry.record.id);
      const isKnown = match && !sharesIdByChance(match.current, entry.record);
      if (isKnown) this.join(match, entry);
      return !isKnown;
    });
    const added: Match[] = [];
    for (const stranger of strangers) {
      const entry = this.withOwnId(stranger, byId.get(stranger.record.id));
      const { record } = entry;
      const sameId = this.index.withSameId(record);
      const found = sameId.length ? sameId : this.index.withSameTitle(record);
      const free = found.filter(({ rows }) => !rows);
      const repeated = byId.get(record.id);
      if (repeated || free.length === 1) {
        byId.set(record.id, repeated ?? free[0]);
        this.join(repeated ?? free[0], entry);
      } else {
        if (free.length) this.report(entry, describeAmbiguity(record, free.length, true));
        const match = { own: null, entry, rows: record, current: record, place: 0 };
        byId.set(record.id, match);
        added.push(match);
      }
    }
    for (const match of added) this.keep(match);
  }

  addRow(entry: Entry): void {
    const { record } = entry;
    const sameId = this.index.withSameId(record);
    const found = sameId.length ? sameId : this.findByTitle(entry);
    if (found.length === 1) return this.join(found[0], entry);
    if (!found.length) return void this.create(entry);

    // Without this, each import of the same file would add the row once more.
    const holder = found.find((match) => holds(match, record));
    const isDoubtful = !sameId.length;
    if (isDoubtful) this.report(entry, describeAmbiguity(record, found.length, !holder));
    if (holder) return this.touch(holder, entry);
    // Of several with one id, the oldest gets the row, so that every import picks the same.
    const match = isDoubtful
      ? found.find((other) => this.canTake(other, record))
      : minBy(found, 'place');
    if (match) this.join(match, entry);
    else this.keptApart.add(this.create(entry));
  }

  /** Without a year, only the file's own ids tell a remake from its original. */
  private findByTitle(entry: Entry): readonly Match[] {
    const { record, idHeading = '' } = entry;
    const found = this.index.withSameTitle(record);
    const id = found.length && idHeading && record.extra?.[idHeading];
    if (!id || record.released) return found;
    const idOf = ({ own, rows }: Match): string | undefined =>
      own?.extra?.[idHeading] ?? rows?.extra?.[idHeading];
    const same = found.filter((match) => idOf(match) === id);
    const open = same.length ? same : found.filter((match) => !idOf(match));
    if (!open.length) this.report(entry, describeNamesake(record, idHeading));
    return open;
  }

  private withOwnId(entry: Entry, holder: Match | undefined): Entry {
    if (!holder || !sharesIdByChance(holder.current, entry.record)) return entry;
    this.report(entry, describeTakenId(entry.record, holder.current));
    return { ...entry, record: { ...entry.record, id: newId() } };
  }

  /** Doubtful rows that do not contradict each other share one new movie. */
  private canTake(match: Match, record: MovieRecord): boolean {
    return this.keptApart.has(match) && !joinRows(match.current, record).differences.length;
  }

  private create(entry: Entry): Match {
    const record = entry.record;
    return this.keep({ own: null, entry, rows: record, current: record, place: 0 });
  }

  private keep(match: Match): Match {
    match.place = this.matches.push(match) - 1;
    this.index.add(match);
    return match;
  }

  /** Counts the movie as part of the import, without adding anything to it. */
  private touch(match: Match, entry: Entry): void {
    match.entry ??= entry;
    match.rows ??= { id: '', title: match.current.title };
  }

  private join(match: Match, entry: Entry): void {
    const { own, current } = match;
    const kind = own || hasIdsByKind(current) ? (current.kind ?? 'movie') : current.kind;
    const row = kind ? withIdsFor(kind, entry.record) : entry.record;
    const earlier = match.rows && (own || !kind ? match.rows : { ...match.rows, kind });
    const { record: rows, differences } = earlier
      ? joinRows(earlier, row)
      : { record: row, differences: [] };
    if (differences.length) this.report(entry, describeRepeat(rows, differences));
    match.entry ??= entry;
    match.rows = rows;
    match.current = own
      ? { ...own, released: own.released ?? rows.released, ids: { ...rows.ids, ...own.ids } }
      : rows;
    this.index.add(match);
  }
}

export function sharesIdByChance(a: MovieRecord, b: MovieRecord): boolean {
  if (isUniqueId(b.id) || (a.released && a.released === b.released)) return false;
  return plainTitle(a.title) !== plainTitle(b.title);
}

/** True if the movie already has everything that `record` says, and nothing to the contrary. */
function holds({ own, rows }: Match, record: MovieRecord): boolean {
  const isIn = (movie: MovieRecord | null): boolean => {
    if (!movie) return false;
    const joined = joinRows(movie, record);
    return !joined.differences.length && isEqual(settleRows(joined.record), settleRows(movie));
  };
  return isIn(own) || isIn(rows);
}
