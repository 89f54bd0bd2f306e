import { signal } from '@angular/core';

/** Work that ends sooner would only make its progress flash. */
const QUIET_MS = 200;
/** Each step costs a render. */
const STEPS = 50;

export interface JobWatch {
  readonly signal: AbortSignal;
  readonly onProgress: (done: number) => void;
}

/** Long work that the user can follow and cancel, one run at a time. `JobProgress` shows it. */
export class Job {
  private readonly running = signal(false);
  private readonly done = signal<number | null>(null);
  private controller?: AbortController;

  readonly isRunning = this.running.asReadonly();
  /** From 0 to 1, once the work has gone on long enough to be worth showing. */
  readonly progress = this.done.asReadonly();

  /** Gives false if the work was cancelled, or not started because a run is under way. */
  async run(work: (watch: JobWatch) => Promise<unknown>): Promise<boolean> {
    if (this.running()) return false;
    const { signal } = (this.controller = new AbortController());
    const showFrom = performance.now() + QUIET_MS;
    const onProgress = (done: number): void => {
      if (performance.now() >= showFrom) this.done.set(Math.floor(done * STEPS) / STEPS);
    };
    this.running.set(true);
    try {
      await work({ signal, onProgress });
      return true;
    } catch (error) {
      if (signal.aborted) return false;
      throw error;
    } finally {
      this.running.set(false);
      this.done.set(null);
    }
  }

  cancel(): void {
    this.controller?.abort();
  }
}
