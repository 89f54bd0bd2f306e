/** Keeps a slow earlier read from replacing a later one, by cancelling it. */
export class LatestRead {
  private controller?: AbortController;

  /** Cancels the read before, and gives the signal for the next. */
  start(): AbortSignal {
    this.abort('A later read took its place.');
    this.controller = new AbortController();
    return this.controller.signal;
  }

  /** Cancels the read that is under way, if there is one. */
  cancel(): void {
    this.abort('The read was cancelled.');
  }

  private abort(message: string): void {
    this.controller?.abort(new DOMException(message, 'AbortError'));
  }
}
