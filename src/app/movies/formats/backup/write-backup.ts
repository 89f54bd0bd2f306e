import { Movie } from '../../domain/movie';
import { Poster } from '../../domain/movie-parts';
import { bytesToJson } from '@kit/byte-arrays/byte-arrays';
import { FileParts } from '../export/file-parts';
import { BACKUP_FORMAT, BACKUP_VERSION, BackupMovie } from './backup-format';

/** Safely below the 100 MB that an import accepts, so that every backup can be restored. */
export const MAX_BACKUP_BYTES = 90_000_000;

function toBackupMovie(movie: Movie, poster: Poster | null): BackupMovie {
  return {
    id: movie.id,
    title: movie.title,
    originalTitle: movie.originalTitle,
    kind: movie.kind,
    released: movie.released,
    genres: movie.genres,
    directors: movie.directors,
    tags: movie.tags,
    length: movie.length,
    rating: movie.rating,
    publicRating: movie.publicRating,
    watched: movie.watched,
    watchlist: movie.watchlist,
    liked: movie.liked,
    viewings: movie.viewings,
    ratedOn: movie.ratedOn,
    lists: movie.lists,
    notes: movie.notes,
    ids: movie.ids,
    extra: movie.extra,
    description: movie.description,
    countries: movie.countries,
    languages: movie.languages,
    cast: movie.cast,
    posterUrl: movie.posterUrl,
    lookedUp: movie.lookedUp,
    poster: poster && { type: poster.type, bytes: bytesToJson(poster.bytes) },
    sample: movie.sample || undefined,
  };
}

/** Writes a movie on each line. A library too large for one file becomes several whole backups. */
export async function writeBackup(
  name: string,
  movies: readonly Movie[],
  posterOf: (posterId: string) => Promise<Poster | null>,
  maxBytes = MAX_BACKUP_BYTES,
): Promise<File[]> {
  const parts = new FileParts({
    extension: 'json',
    type: 'application/json',
    head: `{"format":"${BACKUP_FORMAT}","version":${BACKUP_VERSION},"movies":[\n`,
    separator: ',\n',
    tail: '\n]}\n',
    maxBytes,
  });
  for (const movie of movies) {
    const poster = movie.posterId === null ? null : await posterOf(movie.posterId);
    parts.add(JSON.stringify(toBackupMovie(movie, poster)), movie.title);
  }
  return parts.finish(name);
}
