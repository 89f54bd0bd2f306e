import { fitsPattern, kindOf, patternsIn } from './file-kinds';
import { ENGLISH_FILE_WORDS, FileWords } from './file-words';

export { formatBytes } from './file-words';

/** A file or folder that was not taken, and why. */
export interface FileRefusal {
  /** The name of the file or folder. */
  readonly name: string;
  /** The rule that it broke. `folder` also covers one that is empty, too full or unreadable. */
  readonly reason: 'type' | 'size' | 'count' | 'folder';
  /** A full sentence that names the file and the cause. */
  readonly message: string;
}

/** What a file must be to be taken. */
export interface FileRules {
  /** As the HTML attribute: extensions, media types and `image/*`, with commas between. */
  readonly accept: string;
  /** The largest size of one file. */
  readonly maxBytes: number;
  /** Whether more than one file is taken. */
  readonly multiple: boolean;
}

function refusalOf(file: File, rules: FileRules, words: FileWords): FileRefusal | null {
  const { name, size } = file;
  const patterns = patternsIn(rules.accept);
  if (patterns.length && !patterns.some((pattern) => fitsPattern(file, pattern))) {
    return { name, reason: 'type', message: words.wrongType(name, patterns.map(kindOf)) };
  }
  if (size > rules.maxBytes) {
    return { name, reason: 'size', message: words.tooLarge(name, size, rules.maxBytes) };
  }
  return null;
}

/** Sorts files into those that meet the rules and those that do not. `words` is English by default. */
export function checkFiles(
  files: readonly File[],
  rules: FileRules,
  words: FileWords = ENGLISH_FILE_WORDS,
): { accepted: File[]; refusals: FileRefusal[] } {
  const accepted: File[] = [];
  const refusals: FileRefusal[] = [];
  for (const file of files) {
    const refusal = refusalOf(file, rules, words);
    if (refusal) {
      refusals.push(refusal);
    } else if (accepted.length && !rules.multiple) {
      refusals.push({ name: file.name, reason: 'count', message: words.oneTooMany(file.name) });
    } else {
      accepted.push(file);
    }
  }
  return { accepted, refusals };
}
