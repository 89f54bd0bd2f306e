import { InjectionToken, Provider } from '@angular/core';
import { HydrationError } from './converters';

/** The message of the errors that `ModelTransformer` throws. */
export interface ModelWords {
  /** Words the fault from its `path` and `mismatch`. */
  doesNotFit(error: HydrationError): string;
}

const ENGLISH: ModelWords = { doesNotFit: ({ message }) => message };

/** The sentences in use. They are English unless `provideModelWords` replaces them. */
export const MODEL_WORDS = new InjectionToken<ModelWords>('MODEL_WORDS', {
  factory: () => ENGLISH,
});

/** Replaces the sentences, in the app's providers. `words` runs in an injection context. */
export function provideModelWords(words: () => Partial<ModelWords>): Provider {
  return { provide: MODEL_WORDS, useFactory: () => ({ ...ENGLISH, ...words() }) };
}
