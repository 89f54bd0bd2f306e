import Papa from 'papaparse';
import { repairQuotes } from './repair-quotes';
import { Separator } from './separators';

const IMDB_DATA_SET = /^(?=.*\t)[^"\n]*\btconst\b/im;

/**
 * Makes every line end in LF, and blanks the code fence around text copied from a chat. A CR before
 * the LF is trimmed later with its cell, which spares copying a large file.
 */
export function normaliseLines(text: string): string {
  const plain = text.replace(/\r(?!\n)/g, '\n');
  return plain.startsWith('```') ? plain.replace(/^```\w*$/gm, '') : plain;
}

function readLines(text: string, maxRows?: number): string[][] {
  return text
    .split('\n', maxRows)
    .map((line) => [/^\s*"((?:[^"]|"")*)"\s*$/.exec(line)?.[1].replaceAll('""', '"') ?? line]);
}

/** Blank records are kept, so that a row's index gives the number that a spreadsheet shows. */
export function readDelimited(
  text: string,
  separator: Separator,
  { maxRows, newline = '\n' }: { maxRows?: number; newline?: '\n' | '\r\n' } = {},
): string[][] {
  if (separator === 'none') return readLines(text, maxRows);
  // In IMDb's data sets, a quote is a letter like any other.
  const fastMode = IMDB_DATA_SET.test(text.slice(0, 2000)) || undefined;
  const parse = (csv: string): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(csv, { delimiter: separator, newline, fastMode, preview: maxRows });

  const { data, errors } = parse(text);
  const hasSpacedQuotes = text.includes(`${separator} "`);
  if (fastMode || newline !== '\n' || !(errors.length || hasSpacedQuotes)) return data;
  return parse(repairQuotes(text, separator)).data;
}
