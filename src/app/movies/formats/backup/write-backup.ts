import { Movie, MovieData } from '../../domain/movie';
import { Poster } from '../../domain/movie-parts';
import { Belongings } from '../../domain/user-record';
import { bytesToJson } from '@kit/byte-arrays/byte-arrays';
import { FileParts } from '../export/file-parts';
import { visitPaced, Watch } from '../export/pace';
import { BACKUP_FORMAT, BACKUP_VERSION, BackupMovie } from './backup-format';

/** Safely below the 100 MB that an import accepts, so that every backup can be restored. */
export const MAX_BACKUP_BYTES = 90_000_000;

// Taken from the model, so that a new field cannot be forgotten here.
const FIELDS = (Object.keys(new Movie()) as (keyof MovieData)[]).filter(
  (field) => field !== 'posterId' && field !== 'sample',
);

function toBackupMovie(movie: Movie, poster: Poster | null): BackupMovie {
  const entry: Record<string, unknown> = {};
  for (const field of FIELDS) entry[field] = movie[field];
  entry['poster'] = poster && { type: poster.type, bytes: bytesToJson(poster.bytes) };
  entry['sample'] = movie.sample || undefined;
  return entry as BackupMovie;
}

/** Writes a movie on each line. A library too large for one file becomes several whole backups. */
export async function writeBackup(
  name: string,
  { movies, records = [], settings = {} }: { movies: readonly Movie[] } & Partial<Belongings>,
  posterOf: (posterId: string) => Promise<Poster | null>,
  { maxBytes = MAX_BACKUP_BYTES, ...watch }: Watch & { maxBytes?: number } = {},
): Promise<File[]> {
  const parts = new FileParts({
    extension: 'json',
    type: 'application/json',
    head: [
      `{"format":"${BACKUP_FORMAT}","version":${BACKUP_VERSION},`,
      `"settings":${JSON.stringify(settings)},`,
      `"records":${JSON.stringify(records)},`,
      '"movies":[\n',
    ].join('\n'),
    separator: ',\n',
    tail: '\n]}\n',
    maxBytes,
  });
  const add = (movie: Movie, poster: Poster | null): void =>
    parts.add(JSON.stringify(toBackupMovie(movie, poster)), movie.title);
  await visitPaced(
    movies,
    (movie) =>
      movie.posterId === null
        ? add(movie, null)
        : posterOf(movie.posterId).then((poster) => add(movie, poster)),
    watch,
  );
  return parts.finish(name);
}
