import { InjectionToken, Provider } from '@angular/core';

/** Every sentence that this folder shows, or gives to the failure page as an error's message. */
export interface NavigationWords {
  /** The progress bar's name, for screen readers. */
  loading(): string;
  /** A resolver ran out of time. */
  timedOut(seconds: number): string;
  /** A resolver completed without a value. */
  noData(): string;
}

/** The default of `NAVIGATION_WORDS`. */
export const ENGLISH_NAVIGATION_WORDS: NavigationWords = {
  loading: () => 'Loading the page',
  timedOut: (seconds) => `There was no answer within ${seconds} second${seconds === 1 ? '' : 's'}.`,
  noData: () => 'The data for this page did not arrive.',
};

/** The sentences in use. They are English unless `provideNavigationWords` replaces them. */
export const NAVIGATION_WORDS = new InjectionToken<NavigationWords>('NAVIGATION_WORDS', {
  factory: () => ENGLISH_NAVIGATION_WORDS,
});

/** Replaces some or all of the sentences. `words` runs in an injection context. */
export function provideNavigationWords(words: () => Partial<NavigationWords>): Provider {
  return {
    provide: NAVIGATION_WORDS,
    useFactory: () => ({ ...ENGLISH_NAVIGATION_WORDS, ...words() }),
  };
}
