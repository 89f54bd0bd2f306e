import { InjectionToken, Provider } from '@angular/core';
import { FileKind } from './file-kinds';

/** Every sentence that `FileInput` and `DropZone` give. `name` is the file's or the folder's. */
export interface FileWords {
  /** The file is none of the `wanted` kinds. */
  wrongType(name: string, wanted: readonly FileKind[]): string;
  /** The file is over the limit. Both sizes are in bytes. */
  tooLarge(name: string, size: number, limit: number): string;
  /** The file came after another, where only one is taken. */
  oneTooMany(name: string): string;
  /** A folder was dropped on a zone that takes none. */
  isFolder(name: string): string;
  /** A dropped folder holds no file. */
  emptyFolder(name: string): string;
  /** A dropped folder holds more than `limit` files. */
  crowdedFolder(name: string, limit: number): string;
  /** Something in a dropped folder could not be opened. */
  unreadable(name: string): string;
  /** A Signal Form requires a file, and has none. */
  required(): string;
}

const UNITS = ['bytes', 'KB', 'MB', 'GB'];
const EITHER = new Intl.ListFormat('en', { type: 'disjunction' });
const NOUNS: Record<FileKind['family'], { named: string; any: string }> = {
  image: { named: 'picture', any: 'picture file' },
  audio: { named: 'audio file', any: 'audio file' },
  video: { named: 'video', any: 'video file' },
  font: { named: 'font', any: 'font file' },
  text: { named: 'file', any: 'text file' },
  other: { named: 'file', any: 'data file' },
};
// A vowel, or a letter that is spelt out and sounds like one: "an MP3", "an SVG", but "a FLAC".
const TAKES_AN = /^([AEIOaeio]|(?!FLAC)[FHLMNRSX][^AEIOUa-z])/;

/** A size in English: 20 * 1024 * 1024 reads "20 MB". */
export function formatBytes(bytes: number): string {
  if (bytes === 1) return '1 byte';
  let unit = 0;
  while (bytes >= 1024 ** (unit + 1) && unit < UNITS.length - 1) unit++;
  // Rounding up keeps a file just over a limit from reading the same as the limit.
  return `${Math.ceil((bytes / 1024 ** unit) * 10) / 10} ${UNITS[unit]}`;
}

/** "a PNG or JPEG picture or a PDF file" */
function nameKinds(kinds: readonly FileKind[]): string {
  const formatsByNoun = new Map<string, Set<string>>();
  for (const { family, format } of kinds) {
    const isWhole = kinds.some((other) => other.family === family && !other.format);
    const noun = NOUNS[family][isWhole ? 'any' : 'named'];
    const formats = formatsByNoun.get(noun) ?? new Set();
    formatsByNoun.set(noun, format && !isWhole ? formats.add(format) : formats);
  }
  return EITHER.format(
    Array.from(formatsByNoun, ([noun, formats]) => {
      const phrase = `${EITHER.format(formats)} ${noun}`.trim();
      return `${TAKES_AN.test(phrase) ? 'an' : 'a'} ${phrase}`;
    }),
  );
}

/** The default of `FILE_WORDS`. */
export const ENGLISH_FILE_WORDS: FileWords = {
  wrongType: (name, wanted) => `“${name}” is not ${nameKinds(wanted)}.`,
  tooLarge: (name, size, limit) =>
    `“${name}” is ${formatBytes(size)}, over the limit of ${formatBytes(limit)}.`,
  oneTooMany: (name) => `“${name}” was left out, because only one file can be used.`,
  isFolder: (name) => `“${name}” is a folder. Open it and choose from the files inside.`,
  emptyFolder: (name) => `The folder “${name}” has no files in it.`,
  crowdedFolder: (name, limit) =>
    `The folder “${name}” holds more than ${limit.toLocaleString('en')} files. Choose a smaller one.`,
  unreadable: (name) => `“${name}” could not be opened.`,
  required: () => 'Choose a file.',
};

/** The sentences in use. They are English unless `provideFileWords` replaces them. */
export const FILE_WORDS = new InjectionToken<FileWords>('FILE_WORDS', {
  factory: () => ENGLISH_FILE_WORDS,
});

/** Replaces some or all of the sentences. `words` runs in an injection context. */
export function provideFileWords(words: () => Partial<FileWords>): Provider {
  return { provide: FILE_WORDS, useFactory: () => ({ ...ENGLISH_FILE_WORDS, ...words() }) };
}
