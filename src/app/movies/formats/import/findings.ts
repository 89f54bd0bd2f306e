import { Entry } from '../../domain/merge/match-entries';
import { Poster } from '../../domain/movie-parts';
import { addressOf, Belongings, UserRecord } from '../../domain/user-record';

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
  readonly settings = new Map<string, unknown>();

  private readonly records = new Map<string, UserRecord>();

  constructor(private readonly onProgress?: (rows: number) => void) {}

  add(entry: Entry): void {
    if (this.entries.push(entry) % PROGRESS_STEP === 0) this.onProgress?.(this.entries.length);
  }

  /** Of two at one key, the first stays. */
  addRecord(record: UserRecord): void {
    if (!this.records.has(addressOf(record))) this.records.set(addressOf(record), record);
  }

  belongings(): Belongings {
    return { records: [...this.records.values()], settings: Object.fromEntries(this.settings) };
  }

  note(file: string, row: number | null, cause: string): void {
    this.problems.push({ file, row, cause, skipped: false });
  }

  skip(file: string, row: number | null, cause: string): void {
    this.problems.push({ file, row, cause, skipped: true });
  }
}
