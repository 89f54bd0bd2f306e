import { omit } from 'lodash-es';
import { MovieRecord } from '../movie';
import { IdSource, Kind } from '../movie-parts';

/** These sites number their movies, series and episodes apart. */
const BY_KIND: readonly IdSource[] = ['tmdb', 'trakt'];

const numberingOf = (kind?: Kind): string =>
  kind === 'series' || kind === 'episode' ? `${kind} ` : '';

/** Equal for ids that name the same thing. */
export function idKey(source: IdSource, id: string, kind?: Kind): string {
  return (kind === 'series' || kind === 'episode') && BY_KIND.includes(source)
    ? numberingOf(kind) + id
    : id;
}

/** True if a change of kind would make one of its ids name something else. */
export function hasIdsByKind({ ids }: MovieRecord): boolean {
  return BY_KIND.some((source) => ids?.[source]);
}

/** The record without the ids that, on a movie of `kind`, would name something else. */
export function withIdsFor(kind: Kind, record: MovieRecord): MovieRecord {
  if (numberingOf(kind) === numberingOf(record.kind) || !hasIdsByKind(record)) return record;
  return { ...record, ids: omit(record.ids, BY_KIND) };
}
