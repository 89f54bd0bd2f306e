import { MovieData } from '../../domain/movie';

export const BACKUP_FORMAT = 'reelbook';
export const BACKUP_VERSION = 2;

/** A movie in a backup. It carries its picture, since `posterId` means nothing in another browser. */
export type BackupMovie = Omit<MovieData, 'posterId' | 'sample'> & {
  readonly poster: { readonly type: string; readonly bytes: string } | null;
  /** Only on a movie of the sample that the user never changed. */
  readonly sample?: true;
};
