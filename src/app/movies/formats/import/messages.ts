import { Poster } from '../../domain/movie-parts';
import type { ChosenFile } from '../decoding/unpack';
import { ImportOptions, Preview } from './import-plan';

/** Movies cross as JSON text in slices: quicker than cloning, and never a long task for the page. */
export const MOVIES_PER_MESSAGE = 2000;

export type Request =
  | { type: 'library'; json: string; isFirst: boolean }
  | { type: 'files'; files: ChosenFile[] }
  | { type: 'plan'; ticket: number; options: ImportOptions }
  | { type: 'report'; ticket: number };

export type Reply = { ticket: number } & (
  | { type: 'progress'; rows: number }
  | { type: 'preview'; preview: Preview }
  | { type: 'movies'; json: string }
  | { type: 'planned'; remove: string[]; posters: Map<string, Poster> }
  | { type: 'report'; csv: Blob }
  | { type: 'refused'; message: string }
);
