import { InjectionToken, Provider } from '@angular/core';

/** The messages of the errors that `AsyncFileReader` makes itself. */
export interface ReaderWords {
  /** The read failed, and the browser gave no error. */
  unreadable(): string;
  /** The browser stopped the read. */
  cancelled(): string;
}

const ENGLISH: ReaderWords = {
  unreadable: () => 'The file could not be read.',
  cancelled: () => 'The read was cancelled.',
};

/** The sentences in use. They are English unless `provideReaderWords` replaces them. */
export const READER_WORDS = new InjectionToken<ReaderWords>('READER_WORDS', {
  factory: () => ENGLISH,
});

/** Replaces the sentences, in the app's providers. `words` runs in an injection context. */
export function provideReaderWords(words: () => Partial<ReaderWords>): Provider {
  return { provide: READER_WORDS, useFactory: () => ({ ...ENGLISH, ...words() }) };
}
