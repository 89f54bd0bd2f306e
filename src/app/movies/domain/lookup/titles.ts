import { plainTitle, restoreArticle } from '../merge/title-key';

const MINOR_WORD = /^(a|an|and|as|at|but|by|for|from|in|of|on|or|the|to|with)$/;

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
  return title
    .toLowerCase()
    .replace(/\S+/g, (word, at: number) =>
      at && MINOR_WORD.test(word) ? word : word.replace(/^./u, (first) => first.toUpperCase()),
    );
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
