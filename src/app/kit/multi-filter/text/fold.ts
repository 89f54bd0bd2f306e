const NOT_ASCII = /[\u0080-\u{10ffff}]/gu;
const ACCENT = /[\u0300-\u036f]|[\u20d0-\u20ff]|[\ufe20-\ufe2f]/;

// What has no accent to take off. Lodash's `deburr` knows these too, but would add 8 kB to a page.
const STAND_INS = new Map(
  `æ=ae œ=oe ß=ss þ=th ð=d đ=d ħ=h ı=i ĸ=k ł=l ŋ=n ø=o ŧ=t ς=σ ‘=' ’=' “=" ”="`
    .split(' ')
    .map((pair) => [pair[0], pair.slice(2)]),
);
const plainForms = new Map<string, string>();

// Normalizing whole texts would be most of the cost of an index, so each character is done once.
function plainFormOf(character: string): string {
  let plain = plainForms.get(character);
  if (plain === undefined) {
    const parts = [...character.normalize('NFKD').toLowerCase()];
    plain = parts.map((part) => (ACCENT.test(part) ? '' : (STAND_INS.get(part) ?? part))).join('');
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
