import { signal } from '@angular/core';

export interface LogEntry {
  /** Milliseconds since the first entry. */
  readonly time: number;
  readonly text: string;
  readonly tone: 'plain' | 'good' | 'bad';
}

const KEPT_ENTRIES = 200;

/** What a demo has done so far. `<app-event-log>` shows it. */
export class EventLog {
  private readonly recorded = signal<readonly LogEntry[]>([]);
  private origin?: number;

  readonly entries = this.recorded.asReadonly();

  add(text: string, tone: LogEntry['tone'] = 'plain'): void {
    const now = performance.now();
    const entry = { time: Math.round(now - (this.origin ??= now)), text, tone };
    this.recorded.update((entries) => [...entries, entry].slice(-KEPT_ENTRIES));
  }

  clear(): void {
    this.origin = undefined;
    this.recorded.set([]);
  }
}
