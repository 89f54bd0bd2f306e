/** How a spreadsheet expects its cells to be separated and its fractions written. */
export interface Dialect {
  readonly separator: string;
  readonly decimal: string;
}

/** Excel follows the region: where the comma is the decimal sign, it splits cells at semicolons. */
export const DIALECTS = {
  comma: { separator: ',', decimal: '.' },
  semicolon: { separator: ';', decimal: ',' },
} satisfies Record<string, Dialect>;

export type DialectName = keyof typeof DIALECTS;

/** Some browsers pass on the system's locale as it is: `de_DE.UTF-8`, or `C`, which is no language. */
export function dialectOf(locale: string): DialectName {
  const tag = locale.replace(/[.@].*/, '').replaceAll('_', '-');
  try {
    return (0.5).toLocaleString(tag).includes(',') ? 'semicolon' : 'comma';
  } catch {
    return 'comma';
  }
}

const MONTH =
  '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?';
const FORMULA = /^([\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** What a spreadsheet would turn into something else: 9/11, 007, 3:10, 1e5, May 18, True. */
const CONVERTED = new RegExp(
  `^(?=.*\\d)([\\d\\s.,:/%$€£()-]|e\\+?\\d|[ap]m|${MONTH})+$|^(true|false)$`,
  'i',
);
/** Such as 1917, which reads the same as a number. */
const WHOLE_NUMBER = /^[1-9]\d{0,10}$/;
const LONGEST_CONVERTED = 40;

function needsGuard(cell: string): boolean {
  // Looking past apostrophes lets a text that really begins with one come back whole.
  const text = cell.replace(/^'+/, '');
  if (FORMULA.test(text)) return true;
  return text.length <= LONGEST_CONVERTED && CONVERTED.test(text) && !WHOLE_NUMBER.test(text);
}

/** Puts an apostrophe before text that a spreadsheet would run as a formula, or convert. */
export function guard(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

export function unguard(cell: string): string {
  return cell.startsWith("'") && needsGuard(cell) ? cell.slice(1) : cell;
}

/** One record as RFC 4180 has it, without its line end. */
export function toLine(cells: readonly string[], { separator }: Dialect): string {
  const needsQuotes = (cell: string): boolean =>
    /["\r\n]|^\s|\s$/.test(cell) || (separator === '\t' ? /\t/ : /[,;\t]/).test(cell);
  return cells
    .map((cell) => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(separator);
}
