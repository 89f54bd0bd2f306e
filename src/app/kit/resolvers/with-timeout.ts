import { ResolveFn } from '@angular/router';
import { from, isObservable, throwError, timeout } from 'rxjs';

/** Fails a resolver that has not answered in time. The router alone would wait for ever. */
export function withTimeout<T>(
  resolver: ResolveFn<T>,
  milliseconds: number,
  message = `There was no answer within ${milliseconds / 1000} seconds.`,
): ResolveFn<T> {
  return (route, state) => {
    const result = resolver(route, state);
    return (isObservable(result) ? result : from(Promise.resolve(result))).pipe(
      timeout({ first: milliseconds, with: () => throwError(() => new Error(message)) }),
    );
  };
}
