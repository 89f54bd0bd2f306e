import { Service } from '@angular/core';
import { firstValueFrom, map, Observable, timer } from 'rxjs';

/** Stands in for a server: it answers late, and fails when given "bad". */
@Service()
export class SlowWorker {
  /** Starts at once, and cannot be stopped. */
  work<T>(input: T | 'bad', delay: number): Promise<T> {
    return firstValueFrom(this.work$(input, delay));
  }

  /** Starts for each subscriber, and stops when that one leaves. */
  work$<T>(input: T | 'bad', delay: number): Observable<T> {
    return timer(delay).pipe(
      map(() => {
        if (input === 'bad') throw new Error('The worker was given bad input.');
        return input;
      }),
    );
  }
}
