import { countOf, formatCount } from '../../domain/count-of';
import { SourceId } from '../../domain/lookup/provenance';

/** The preference that is true while a run should go on, in whichever tab. */
export const IS_RUNNING = 'lookupRunning';

/** `fill` asks for the movies that lack details, and `refresh` for those that got some. */
export type Task = 'fill' | 'refresh';

/** The last run, as every tab sees it. */
export interface RunRecord {
  readonly id: string;
  /** The last run before it that filled something in, and was not undone. */
  readonly earlierId?: string;
  readonly source: SourceId;
  readonly task: Task;
  readonly state: 'unfinished' | 'done' | 'undone';
  /** How many more of its misses get a search of their own. */
  readonly searches: number;
  readonly filled: number;
  readonly doubtful: number;
  readonly missed: number;
  readonly postersPending: number;
  /** Of the present stage, which is `searching` once every movie has been asked for. */
  readonly left: number;
  readonly isSearching: boolean;
  readonly msLeft: number | null;
  /** Why it is waiting or, if it is not running, why it stopped. */
  readonly problem: string | null;
  readonly waitsUntil: number | null;
}

/** With these, 3,500 movies stay under 300 requests however many are missed. */
export const SEARCHES_A_RUN = 50;

export function newRun(id: string, source: SourceId, task: Task): RunRecord {
  return {
    ...{ id, source, task, state: 'unfinished', searches: task === 'fill' ? SEARCHES_A_RUN : 0 },
    ...{ filled: 0, doubtful: 0, missed: 0, postersPending: 0, left: 0, isSearching: false },
    ...{ msLeft: null, problem: null, waitsUntil: null },
  };
}

/** The run whose values Undo takes back. One that failed or found nothing must not hide the last. */
export function undoableOf(run: RunRecord | null): string | undefined {
  if (!run || run.state === 'undone') return undefined;
  return run.filled ? run.id : run.earlierId;
}

export function askedIn({ filled, doubtful, missed }: RunRecord): number {
  return filled + doubtful + missed;
}

export function tallyOf({ task, filled, doubtful, missed }: RunRecord): string {
  const parts: [number, string][] =
    task === 'refresh'
      ? [
          [filled, 'refreshed'],
          [doubtful + missed, 'left as they were'],
        ]
      : [
          [filled, 'filled in'],
          [doubtful, 'to review'],
          [missed, 'not found'],
        ];
  const shown = parts.filter(([count], index) => count || !index);
  return shown.map(([count, words]) => `${formatCount(count)} ${words}`).join(', ');
}

export function summaryOf(run: RunRecord): string {
  const asked = askedIn(run);
  return `Looked up ${countOf(asked, 'movie')}: ${asked ? tallyOf(run) : 'none was waiting'}.`;
}
