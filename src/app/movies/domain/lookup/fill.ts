import { CalendarDate } from '../calendar-date';
import { MovieRecord } from '../movie';
import { Details, Film, formOf } from './film';
import {
  DETAIL_FIELDS,
  DetailField,
  fingerprint,
  isIdField,
  marksOf,
  standingOf,
  valueOf,
  withMarks,
  withoutLookedUp,
  withValue,
} from './provenance';
import { exactKey } from './titles';

/** In the place of a fingerprint, which is never this long. As a mark, it travels in backups. */
const REFUSED = 'refused';

/** The fields that a lookup changed, and a record with just what they held. */
export interface Earlier {
  readonly fields: readonly DetailField[];
  readonly record: MovieRecord;
}

function detailsFor(movie: MovieRecord, { details, form }: Film): Details {
  const { originalTitle, tmdb } = details;
  const isOtherTitle = originalTitle && exactKey(originalTitle) !== exactKey(movie.title);
  return {
    ...details,
    originalTitle: isOtherTitle ? originalTitle : undefined,
    // On a movie, a series' number would name an unrelated film.
    tmdb: form === formOf(movie.kind) ? tmdb : undefined,
  };
}

/** True if an earlier lookup settled on another film. */
export function isOtherFilm(movie: MovieRecord, film: Film): boolean {
  const details = detailsFor(movie, film);
  const settled = DETAIL_FIELDS.filter(isIdField).filter(
    (site) => details[site] && standingOf(movie, site) === 'looked-up',
  );
  return settled.length > 0 && settled.every((site) => details[site] !== movie.ids?.[site]);
}

/** Fills the blanks, and renews what the same source gave before. The user's values all stay. */
export function filled(movie: MovieRecord, film: Film, date: CalendarDate): MovieRecord {
  const details = detailsFor(movie, film);
  const marks = marksOf(movie);
  let result = movie;
  for (const field of DETAIL_FIELDS) {
    const standing = standingOf(movie, field, marks);
    const isRenewed = standing === 'looked-up' && marks.get(field)?.source === film.source;
    if (standing !== 'blank' && !isRenewed) continue;
    if (field === 'posterUrl' && film.isPosterPending) continue;
    const value = details[field];
    result = withValue(result, field, value);
    if (value === undefined) marks.delete(field);
    else marks.set(field, { source: film.source, date, print: fingerprint(value) });
  }
  return withMarks(result, marks);
}

/** The user's choice of film takes the place of whatever was looked up or refused before. */
export function chosen(movie: MovieRecord, film: Film, date: CalendarDate): MovieRecord {
  const isNewFilm = isRefused(movie) || isOtherFilm(movie, film);
  return filled(isNewFilm ? withMarks(withoutLookedUp(movie), new Map()) : movie, film, date);
}

/** Without looked-up values, and marked so that no lookup fills it again unasked. */
export function refused(movie: MovieRecord, date: CalendarDate): MovieRecord {
  const mark = { source: 'wikidata', date, print: REFUSED } as const;
  return withMarks(withoutLookedUp(movie), new Map([['wikidata', mark]]));
}

export function isRefused({ lookedUp }: MovieRecord): boolean {
  return lookedUp?.includes(REFUSED) ?? false;
}

export function earlierOf(before: MovieRecord, after: MovieRecord): Earlier {
  const [was, is] = [marksOf(before), marksOf(after)];
  const fields = DETAIL_FIELDS.filter(
    (field) => JSON.stringify(was.get(field)) !== JSON.stringify(is.get(field)),
  );
  const blank: MovieRecord = { id: '', title: '', lookedUp: before.lookedUp };
  const kept = fields.filter((field) => was.has(field));
  return {
    fields,
    record: kept.reduce((record, field) => withValue(record, field, valueOf(before, field)), blank),
  };
}

/** Takes a lookup back, but for the values that the user has changed since. */
export function restored(movie: MovieRecord, { fields, record }: Earlier): MovieRecord {
  const [marks, earlierMarks] = [marksOf(movie), marksOf(record)];
  let result = movie;
  for (const field of fields) {
    const standing = standingOf(movie, field, marks);
    if (standing === 'own' || standing === 'cleared') continue;
    result = withValue(result, field, valueOf(record, field));
    const mark = earlierMarks.get(field);
    if (mark) marks.set(field, mark);
    else marks.delete(field);
  }
  return withMarks(result, marks);
}
