import { DOCUMENT, inject } from '@angular/core';
import { proxy, Remote, wrap } from 'comlink';
import { deviceName } from './device-name';
import type { Outcome, SyncDesk } from './engine/sync-desk';
import { LibraryBridge } from './library-bridge';
import { problemOf, SyncError } from './server/problems';

export type Job = (desk: Remote<SyncDesk>) => Promise<Outcome>;

const NO_WORKER = 'Sync could not be started. Check your connection, and reload the page.';

/** One worker and its jobs, for as long as this tab does the syncing. Make it in an injection context. */
export class SyncRunner {
  readonly bridge = new LibraryBridge();
  /** The jobs that are running or waiting. */
  jobCount = 0;

  private readonly worker = new Worker(new URL('./sync.worker', import.meta.url), {
    type: 'module',
  });
  private readonly desk = wrap<SyncDesk>(this.worker);
  private readonly waiting = new Set<(error: Error) => void>();
  private failure?: Error;
  private queue: Promise<unknown> = Promise.resolve();

  constructor() {
    const { userAgent } = inject(DOCUMENT).defaultView!.navigator;
    this.worker.onerror = () => this.stop(new Error(NO_WORKER));
    void this.desk.open(proxy(this.bridge), deviceName(userAgent));
  }

  /** After the jobs before it. */
  enqueue(job: Job): Promise<Outcome> {
    this.jobCount++;
    const outcome = this.queue.then(() => this.call(job)).finally(() => this.jobCount--);
    this.queue = outcome;
    return outcome;
  }

  /** At once. It never rejects, and never hangs on a worker that has ended. */
  call(job: Job): Promise<Outcome> {
    return new Promise<Outcome>((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.add(reject);
      void job(this.desk)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    }).catch((error: unknown) => ({ problem: problemOf(error) }));
  }

  stop(cause: Error = new SyncError('superseded')): void {
    this.failure ??= cause;
    this.worker.terminate();
    for (const reject of this.waiting) reject(cause);
  }
}
