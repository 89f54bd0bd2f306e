import { CodeColumn } from './code-column';
import { fold } from '../text/fold';

const LETTER_A = 97;

/** One bit for each letter from a to z that the text holds, and five shared by all else. */
function lettersOf(text: string): number {
  let letters = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isLetter = code >= LETTER_A && code < LETTER_A + 26;
    letters |= 1 << (isLetter ? code - LETTER_A : 26 + (code % 5));
  }
  return letters;
}

/** Finds the rows whose text contains every word of a search. */
export class TextColumn<T> {
  readonly letters: CodeColumn<T>;

  private readonly texts: string[] = [];
  private last = { words: [] as readonly string[], found: new Uint8Array(0) };

  constructor(rows: readonly T[], textOf: (row: T) => string) {
    this.letters = new CodeColumn(rows, (row) => {
      const text = fold(textOf(row));
      this.texts.push(text);
      return lettersOf(text);
    });
  }

  /** Sets `bit` in `misses` for each row that lacks one of the folded `words`. */
  reject(words: readonly string[], misses: Uint16Array, bit: number): void {
    const found = this.find(words, misses.length);
    for (let row = 0; row < misses.length; row++) misses[row] |= (1 - found[row]) * bit;
  }

  private find(words: readonly string[], size: number): Uint8Array {
    // Typing on only narrows a search, so rows that failed the last one need no second look.
    const narrows =
      this.last.found.length === size &&
      this.last.words.every((old) => words.some((word) => word.includes(old)));
    const found = narrows ? this.last.found : new Uint8Array(size).fill(1);
    for (const word of words) {
      if (!narrows || !this.last.words.includes(word)) this.narrow(found, word);
    }
    this.last = { words, found };
    return found;
  }

  private narrow(found: Uint8Array, word: string): void {
    const letters = this.letters.read();
    const needed = lettersOf(word);
    // The letters rule out most rows without a look at their text, and settle a first keystroke.
    const lettersSuffice = /^[a-z]$/.test(word);
    for (let row = 0; row < found.length; row++) {
      if (!found[row]) continue;
      const hasLetters = (letters[row] & needed) === needed;
      if (!hasLetters || !(lettersSuffice || this.texts[row].includes(word))) found[row] = 0;
    }
  }
}
