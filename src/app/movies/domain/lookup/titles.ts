import { plainTitle, restoreArticle } from '../merge/title-key';

const MINOR_WORD = /^(a|an|and|as|at|but|by|for|from|in|of|on|or|the|to|with)$/;
const NUMERAL = /^(i{1,3}|i?[vx]|[vx]i{1,3}):?$/;

/** Equal for one title as two sites write it. "Mother!" and "Mother" stay apart. */
export function exactKey(title: string): string {
  const plain = plainTitle(title).replaceAll('&', 'and');
  return plain.replace(/[\s'".,:;·/\p{Pd}]/gu, '') || plain;
}

/** Equal for titles that are close enough to suggest, but not to accept. */
export function looseKey(title: string): string {
  const key = exactKey(plainTitle(title).replace(/^(the|an?) /, ''));
  return key.replace(/[^\p{L}\p{N}]/gu, '') || key;
}

function inTitleCase(title: string): string {
  const words = title.toLowerCase().split(' ');
  const cased = words.map((word, at) => {
    if (NUMERAL.test(word)) return word.toUpperCase();
    const isInside = at > 0 && at < words.length - 1 && !/[:.–-]$/.test(words[at - 1]);
    if (isInside && MINOR_WORD.test(word)) return word;
    return word.replace(/(?<=^|[-(./])\p{L}/gu, (first) => first.toUpperCase());
  });
  return cased.join(' ');
}

/** The ways in which a source that compares letter for letter may have written a title. */
export function spellingsOf(title: string): string[] {
  const given = title
    .toWellFormed()
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  const plain = restoreArticle(given).replaceAll('’', "'");
  const spellings = [
    given,
    plain,
    inTitleCase(plain),
    plain.replaceAll("'", '’'),
    plain.replace(/ [-–] /g, ' – '),
    plain.replace(/ [-–] /g, ' - '),
    plain.replace(/ [-–] /, ': '),
    plain.replaceAll(' & ', ' and '),
  ];
  return [...new Set(spellings)].filter(Boolean);
}
