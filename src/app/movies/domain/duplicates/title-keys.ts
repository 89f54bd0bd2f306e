import { plainTitle } from '../merge/title-key';
import { Movie } from '../movie';

/** Where a movie has a name from. `part` is either side of "Seven (a.k.a. Se7en)". */
export type NameSource = 'title' | 'originalTitle' | 'part';

export interface TitleKey {
  readonly key: string;
  readonly source: NameSource;
}

const ROMAN = new Map(
  ['ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'].map((numeral, at) => [numeral, `${at + 2}`]),
);
const ROMAN_WORD = /\b(?:ii|iii|iv|vi{0,3}|ix)\b/g;
const WITH_BRACKETS = /^([^()]+)\((?:a\.k\.a\. )?([^()]+)\)$/;

/** Looser than an import's match: punctuation, "&", "The" and Roman numerals make no difference. */
export function looseTitle(title: string): string {
  const plain = plainTitle(title);
  const letters = plain
    .replace(/^(?:the|an?) /, '')
    .replaceAll('&', 'and')
    .replace(ROMAN_WORD, (numeral) => ROMAN.get(numeral) ?? numeral)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '');
  // Some titles are nothing but signs, such as "$".
  return letters || plain;
}

/** Every name that a movie goes by, each once. */
export function titleKeysOf({ title, originalTitle }: Movie): TitleKey[] {
  const keys: TitleKey[] = [];
  const add = (name: string, source: NameSource): void => {
    const key = looseTitle(name);
    if (key && keys.every((known) => known.key !== key)) keys.push({ key, source });
  };
  add(title, 'title');
  if (originalTitle) add(originalTitle, 'originalTitle');
  for (const part of WITH_BRACKETS.exec(title)?.slice(1) ?? []) add(part, 'part');
  return keys;
}
