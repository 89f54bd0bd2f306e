import { signal } from '@angular/core';
import { defer, Observable, tap } from 'rxjs';

/** The life of one promise or subscription. */
export interface Span {
  /** The name that it was tracked under. */
  readonly label: string;
  /** Milliseconds since the timeline was made. */
  readonly start: number;
  /** On the same clock as `start`. Null while it is pending. */
  readonly end: number | null;
  /** Only an observable can be cancelled. */
  readonly state: 'pending' | 'fulfilled' | 'rejected' | 'cancelled';
  /** The last value, or the error. */
  readonly result?: unknown;
}

/** Records when each promise or observable starts and how it ends, and changes neither. */
export class Timeline {
  private readonly recorded = signal<readonly Span[]>([]);
  private readonly origin: number;

  /** In the order that they started. */
  readonly spans = this.recorded.asReadonly();

  constructor(private readonly now: () => number = () => performance.now()) {
    this.origin = now();
  }

  /** Gives a new promise, so a rejection that the caller ignores is still reported as unhandled. */
  async track<T>(label: string, promise: Promise<T>): Promise<T> {
    const close = this.open(label);
    try {
      const value = await promise;
      close('fulfilled', value);
      return value;
    } catch (error) {
      close('rejected', error);
      throw error;
    }
  }

  /** Records a span for each subscription. */
  track$<T>(label: string, source: Observable<T>): Observable<T> {
    return defer(() => {
      const close = this.open(label);
      let last: T | undefined;
      return source.pipe(
        tap({
          next: (value) => (last = value),
          complete: () => close('fulfilled', last),
          error: (error) => close('rejected', error),
          // A subscriber that leaves with a value, as `take(1)` does, has cancelled nothing.
          unsubscribe: () => close(last === undefined ? 'cancelled' : 'fulfilled', last),
        }),
      );
    });
  }

  private open(label: string): (state: Span['state'], result: unknown) => void {
    const span: Span = { label, start: this.now() - this.origin, end: null, state: 'pending' };
    this.recorded.update((spans) => [...spans, span]);
    return (state, result) => {
      const closed = { ...span, end: this.now() - this.origin, state, result };
      this.recorded.update((spans) => spans.map((other) => (other === span ? closed : other)));
    };
  }
}
