import { deburr } from 'lodash-es';

const NOT_ASCII = /[\u0080-\uffff]/;

/** Text without case, accents or curly quotes, so that "leon" finds "Léon". */
export function fold(text: string): string {
  // Most text is plain ASCII, and normalizing it would be most of the cost of an index.
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  // Decomposing handles accents in any script; deburr handles letters such as ø, ł and ß.
  return deburr(text.normalize('NFKD'))
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replaceAll('ς', 'σ');
}

/** The folded words of a search. */
export function wordsOf(text: string): string[] {
  return fold(text).match(/\S+/g) ?? [];
}
