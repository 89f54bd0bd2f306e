import { inject } from '@angular/core';
import { ResolveFn } from '@angular/router';
import { catchError, first, from, isObservable, throwError, timeout } from 'rxjs';
import { ENGLISH_NAVIGATION_WORDS, NAVIGATION_WORDS, NavigationWords } from './navigation-words';

function wordsInReach(): NavigationWords {
  try {
    return inject(NAVIGATION_WORDS);
  } catch {
    // A test or another resolver may call this one outside an injection context.
    return ENGLISH_NAVIGATION_WORDS;
  }
}

/**
 * Fails a resolver that has not answered in time, or that completes without a value. The router
 * alone would wait for ever, or give up in silence. `message` replaces the words for a timeout.
 */
export function withTimeout<T>(
  resolver: ResolveFn<T>,
  milliseconds: number,
  message?: string,
): ResolveFn<T> {
  return (route, state) => {
    const words = wordsInReach();
    const tooLate = (): Error => new Error(message ?? words.timedOut(milliseconds / 1000));
    const result = resolver(route, state);
    return (isObservable(result) ? result : from(Promise.resolve(result))).pipe(
      first(),
      timeout({ first: milliseconds, with: () => throwError(tooLate) }),
      // The router swallows an EmptyError, whether it comes from here or from the resolver.
      catchError((cause: unknown) => {
        const isEmpty = cause instanceof Error && cause.name === 'EmptyError';
        throw isEmpty ? new Error(words.noData(), { cause }) : cause;
      }),
    );
  };
}
