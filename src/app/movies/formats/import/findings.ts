import { Entry } from '../../domain/merge/match-entries';
import { Poster } from '../../domain/movie-parts';

export interface Problem {
  readonly file: string;
  /** As a spreadsheet numbers it. Null for a problem with the whole file. */
  readonly row: number | null;
  readonly cause: string;
  /** True if the row or file was not imported. */
  readonly skipped: boolean;
}

const PROGRESS_STEP = 10_000;

/** Collects what the readers of all files find. */
export class Findings {
  readonly entries: Entry[] = [];
  readonly problems: Problem[] = [];
  readonly posters = new Map<string, Poster>();

  constructor(private readonly onProgress?: (rows: number) => void) {}

  add(entry: Entry): void {
    if (this.entries.push(entry) % PROGRESS_STEP === 0) this.onProgress?.(this.entries.length);
  }

  note(file: string, row: number | null, cause: string): void {
    this.problems.push({ file, row, cause, skipped: false });
  }

  skip(file: string, row: number | null, cause: string): void {
    this.problems.push({ file, row, cause, skipped: true });
  }
}
