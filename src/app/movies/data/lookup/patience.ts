import { isHostFailure, LookupError } from './lookup-error';
import { DetailsProvider } from './provider';

const MOST_WAITS = 5;
const SMALLEST_BATCH = 7;
const SUCCESSES_TO_GROW = 5;
// A refusal for too many connections has no CORS header, and so looks like any network error.
const BACK_OFF_MS = 3000;

/** What a run does about a failure: wait, ask for less, turn to another host, or give up. */
export class Patience {
  private limit = Infinity;
  private successes = 0;
  private waits = 0;
  private hasRetried = false;
  private firstFailure?: LookupError;

  constructor(private readonly provider: Pick<DetailsProvider, 'batchSize' | 'fallBack'>) {}

  get batchSize(): number {
    return Math.min(this.limit, this.provider.batchSize);
  }

  succeeded(): void {
    this.waits = 0;
    this.hasRetried = false;
    this.firstFailure = undefined;
    if (++this.successes % SUCCESSES_TO_GROW === 0) this.limit *= 2;
  }

  /** Gives the milliseconds to wait besides any that the source asked for, or throws to give up. */
  failed(error: unknown): number {
    this.successes = 0;
    if (error instanceof LookupError && error.failure === 'busy' && ++this.waits <= MOST_WAITS) {
      return 0;
    }
    if (!isHostFailure(error)) throw error;
    this.firstFailure ??= error;
    if (error.failure === 'slow' && this.batchSize > SMALLEST_BATCH) {
      this.limit = Math.ceil(this.batchSize / 2);
      return 0;
    }
    this.hasRetried = !this.hasRetried;
    if (this.hasRetried) return BACK_OFF_MS;
    if (!this.provider.fallBack()) throw this.firstFailure;
    return 0;
  }
}
