import { deburr } from 'lodash-es';

const NOT_ASCII = /[\u0080-\u{10ffff}]/gu;
const plainForms = new Map([
  ['‘', "'"],
  ['’', "'"],
  ['“', '"'],
  ['”', '"'],
  ['ς', 'σ'],
]);

// Normalizing whole texts would be most of the cost of an index, so each character is done once.
function plainFormOf(character: string): string {
  let plain = plainForms.get(character);
  if (plain === undefined) {
    // Decomposing handles accents in any script; deburr handles letters such as ø, ł and ß.
    plain = deburr(character.normalize('NFKD')).toLowerCase();
    plainForms.set(character, plain);
  }
  return plain;
}

/** Text without case, accents or curly quotes, so that "leon" finds "Léon". */
export function fold(text: string): string {
  return text.toLowerCase().replace(NOT_ASCII, plainFormOf);
}

/** The folded words of a search. */
export function wordsOf(text: string): string[] {
  return fold(text).match(/\S+/g) ?? [];
}
