/** Keeps a slow earlier read from replacing a later one, by cancelling it. */
export class LatestRead {
  private controller?: AbortController;

  /** Cancels the read before, and gives the signal for the next. */
  start(): AbortSignal {
    this.cancel();
    this.controller = new AbortController();
    return this.controller.signal;
  }

  cancel(): void {
    this.controller?.abort();
  }
}
