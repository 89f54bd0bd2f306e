import { Movie, MovieRecord } from '../../domain/movie';
import { Poster } from '../../domain/movie-parts';
import { newId } from '../../domain/new-id';
import { Belongings } from '../../domain/user-record';
import { ByteArrayError, bytesFromJson } from '@kit/byte-arrays/byte-arrays';
import { isRecord, showValue } from '@kit/rich-models/converters';
import { BACKUP_FORMAT, BACKUP_VERSION } from './backup-format';
import { readBelongings } from './read-belongings';
import { Fault, salvageMovie } from './salvage-movie';

/** A backup of which nothing can be read. The message is fit to show. */
export class BackupError extends Error {
  override readonly name = 'BackupError';
}

/** A `row` is a place in the backup's list of movies, counted from 1. */
export interface BackupContents extends Belongings {
  /** No record has a `posterId`: whoever stores the poster gives it one. */
  readonly movies: { row: number; record: MovieRecord; poster: Poster | null }[];
  readonly problems: { row: number | null; cause: string; skipped: boolean }[];
}

const KNOWN_FIELDS = new Set([...Object.keys(new Movie()), 'poster']);

export function isBackup(json: unknown): boolean {
  return isRecord(json) && json['format'] === BACKUP_FORMAT;
}

/** Reads parsed JSON. A bad value costs only itself; only a movie without a title is skipped. */
export function readBackup(json: unknown): BackupContents {
  if (!isRecord(json) || !isBackup(json)) throw new BackupError('This is not a Reelbook backup.');
  const movies: BackupContents['movies'] = [];
  const problems: BackupContents['problems'] = [];
  const ids = new Set<string>();

  entriesOf(json).forEach((entry, index) => {
    const row = index + 1;
    const report = (cause: string, skipped = false): void => {
      problems.push({ row, cause, skipped });
    };
    if (!isRecord(entry))
      return report(`A movie must be an object, not ${showValue(entry)}.`, true);

    const { movie, faults } = salvageMovie(entry);
    if (!movie.title.trim()) return report('The movie has no title.', true);
    keepAsExtra(movie, [...faults, ...unknownFields(entry)], report);
    if (!movie.id || ids.has(movie.id)) {
      const fault = movie.id
        ? `An earlier movie has the id ${showValue(movie.id)}`
        : 'It has no id';
      report(`${fault}, so “${movie.title}” was given a new one.`);
      movie.id = newId();
    }
    ids.add(movie.id);
    movie.posterId = null;
    movies.push({ row, record: movie.toJSON(), poster: readPoster(entry['poster'], report) });
  });
  const belongings = readBelongings(json, (cause) =>
    problems.push({ row: null, cause, skipped: false }),
  );
  return { movies, problems, ...belongings };
}

function entriesOf({ version = BACKUP_VERSION, movies }: Record<string, unknown>): unknown[] {
  if (Number(version) > BACKUP_VERSION) {
    throw new BackupError(
      `This backup was made by a newer version of Reelbook (format ${Number(version)}). Update Reelbook to restore it.`,
    );
  }
  if (!Number.isInteger(Number(version)) || Number(version) < 1) {
    throw new BackupError(`This backup is damaged: its version is ${showValue(version)}.`);
  }
  if (Array.isArray(movies)) return movies;
  throw new BackupError('This backup is damaged: it has no list of movies.');
}

function unknownFields(entry: Record<string, unknown>): Fault[] {
  return Object.keys(entry)
    .filter((field) => !KNOWN_FIELDS.has(field) && entry[field] !== null)
    .map((field) => ({ field, reason: 'is not a field of a movie', value: entry[field] }));
}

function keepAsExtra(movie: Movie, faults: Fault[], report: (cause: string) => void): void {
  if (!faults.length) return;
  const kept = faults.map(({ field, reason, value }): [string, string] => {
    report(`${field} ${reason}. It was kept as extra text.`);
    return [field, typeof value === 'string' ? value : JSON.stringify(value)];
  });
  movie.extra = { ...Object.fromEntries(kept), ...movie.extra };
}

function readPoster(json: unknown, report: (cause: string) => void): Poster | null {
  if (json === null || json === undefined) return null;
  const { type, bytes: written } = isRecord(json) ? json : ({} as Record<string, unknown>);
  try {
    const bytes = bytesFromJson(written, 'poster.bytes');
    if (bytes?.length && typeof type === 'string' && /^image\/[\w.+-]+$/i.test(type)) {
      return { type, bytes };
    }
    report('poster must have bytes and a picture’s type, such as image/jpeg. It was left out.');
  } catch (error) {
    if (!(error instanceof ByteArrayError)) throw error;
    report(`${error.message} The poster was left out.`);
  }
  return null;
}
