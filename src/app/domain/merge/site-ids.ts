import { omit } from 'lodash-es';
import { ExternalIds, IdSource, Kind } from '../movie-parts';

/** These sites number their movies, series and episodes apart. */
const BY_KIND: readonly IdSource[] = ['tmdb', 'trakt'];

const numberingOf = (kind?: Kind): string =>
  kind === 'series' || kind === 'episode' ? `${kind} ` : '';

/** Equal for ids that name the same thing. */
export function idKey(source: IdSource, id: string, kind?: Kind): string {
  return kind && BY_KIND.includes(source) ? numberingOf(kind) + id : id;
}

/** The ids of a record that hold for a movie of `kind`. A series' number would name another movie. */
export function idsFor(
  kind: Kind | undefined,
  record: { ids?: ExternalIds; kind?: Kind },
): ExternalIds | undefined {
  return numberingOf(kind) === numberingOf(record.kind) ? record.ids : omit(record.ids, BY_KIND);
}
