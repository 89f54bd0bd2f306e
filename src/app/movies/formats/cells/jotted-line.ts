import { isScore } from './ratings';
import { isPastYear } from './titles';

/** What a line in someone's notes says. */
export interface Jotted {
  readonly title: string;
  readonly year?: string;
  readonly score?: string;
  readonly note?: string;
}

/** Only the usual scales: "Fahrenheit 9/11" and "50/50" are titles. */
const SCORE = String.raw`\d{1,3}(?:[.,]\d+)? ?(?:(?:/|out of) ?(?:100|10|20|5|4)(?: stars)?(?![\d/])|stars?\b|[★⭐]\ufe0f?)|(?:[★⭐]\ufe0f?)+½?☆*`;
const SCORED = new RegExp(
  String.raw`^(.*?\S)(?:\s*[-–—:,|=]\s+|\s+|(?=[★⭐]))[([]?(${SCORE})[)\]]?(?![\p{L}\d])(.*)$`,
  'u',
);
const YEAR_IN_BRACKETS =
  /^(.*\S)\s*[([](?:([^()[\]]+), )?((?:18|19|20)\d\d)(?:[,;] ([^()[\]]+))?[)\]](.*)$/;
const YEAR_AFTER_SIGN = /^(.*?\S)(?:\s+[-–—|]|,)\s+(\d{4})((?:\s+[-–—|]|[,:])\s.*)?$/;
const YEAR_FIRST = /^(?:\((\d{4})\)|(\d{4})\s+[-–—])\s+(\S.*)$/;
const BARE_SCORE = /^(.*\S)\s+[-–—=]\s+(\d\d?(?:[.,]\d)?|\d{1,3}%|\*{1,5})$/;

const trimSigns = (text = ''): string => text.replace(/^[\s,.:;|=–—-]+|[\s,:;|–—-]+$/g, '');

function splitScore(line: string, mayBeBare: boolean): Pick<Jotted, 'title' | 'score' | 'note'> {
  const [, title, score, rest = ''] =
    SCORED.exec(line) ?? (mayBeBare ? BARE_SCORE.exec(line) : null) ?? [];
  // In "The 5 Star Hotel" the title goes on. A remark follows a sign, a year or a fraction.
  const endsTitle = !/^\s+\p{L}/u.test(rest) || /\d{4}[)\]]$/.test(title) || /[/★⭐]/.test(score);
  const isTitle =
    /^\d+ stars?$/i.test(score) && line.startsWith(`${title} ${score}`) && !title.endsWith(')');
  return title && endsTitle && !isTitle && isScore(score)
    ? { title, score, note: trimSigns(rest) }
    : { title: line };
}

/** Reads "Heat (1995) - 8/10, the diner scene" and its likes. `mayBeBare` allows "Heat - 8". */
export function parseJotted(line: string, mayBeBare: boolean): Jotted {
  const { title: head, score, note } = splitScore(line, mayBeBare);
  const jotted = (title: string, year: string, ...remarks: (string | undefined)[]): Jotted => {
    const rest = remarks.map(trimSigns).filter(Boolean);
    const bare = !score && isScore(rest.at(-1) ?? '') ? rest.pop() : undefined;
    return { title, year, score: score ?? bare, note: [...rest, note].filter(Boolean).join(', ') };
  };
  const [, title, before, year, after, rest] = YEAR_IN_BRACKETS.exec(head) ?? [];
  if (title) return jotted(title, year, before, after, rest);
  const [, first, last, tail] = YEAR_AFTER_SIGN.exec(head) ?? [];
  if (first && isPastYear(last)) return jotted(first, last, tail);
  const [, bracketed, leading = bracketed, following] = YEAR_FIRST.exec(head) ?? [];
  return following && isPastYear(leading)
    ? jotted(following, leading)
    : { title: head, score, note };
}
