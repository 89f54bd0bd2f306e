import { isVideoName } from '../cells/file-names';
import { tidy } from '../cells/text';
import { readDelimited } from '../decoding/read-delimited';
import { Separator } from '../decoding/separators';
import { shareOf } from './cell-tests';
import { findNamedHeadings, HEAD_ROWS, isValue } from './find-headings';
import { hasBullets } from './outline';
import { isBlankRow } from './table';

const CANDIDATES = ['\t', ';', ',', '|'] as const;
const HEAD_LENGTH = 100_000;

/** Titles have commas too, but with a space and a word after them: "I, Robot". */
function isProse(rows: string[][]): boolean {
  const rest = rows.flatMap((row) => row.slice(1));
  const isWords = (cell: string): boolean =>
    /^\d{3}\b/.test(cell) || (cell.startsWith(' ') && !isValue(tidy(cell)));
  return rest.filter(isWords).length > rest.length * 0.75;
}

/** In notes and file names, a comma is only a comma. */
function isJotted(head: string): boolean {
  const lines = head.split('\n', HEAD_ROWS).filter((line) => line.trim());
  const isNote = (line: string): boolean =>
    /^[^,;\t]*\(\d{4}(, [^)]*\)|\) [^,;\t])|^[^,;\t]* [-–—] \d+,\d\/\d/.test(line) ||
    (/\.\w{3}\s*$/.test(line) && isVideoName(line.trim()) && !/,\S|[;\t]/.test(line));
  return (
    (hasBullets(lines) && shareOf(lines, (line) => /[,;]\S/.test(line)) < 0.75) ||
    shareOf(lines, isNote) > 0.5
  );
}

function scoreOf(head: string, separator: Separator): number {
  const all = readDelimited(head, separator, { maxRows: HEAD_ROWS });
  const named = findNamedHeadings(all);
  if (named && all[named.index].length > 1) return 1 + named.score;
  if (named || (separator !== '\t' && isJotted(head))) return 0;

  const rows = all.filter((row) => !isBlankRow(row));
  const share = rows.filter(({ length }) => length > 1).length / (rows.length || 1);
  return share <= 0.5 || (separator === ',' && isProse(rows)) ? 0 : share;
}

/** The separator that yields known headings, or else the one that splits most rows. */
export function findSeparator(text: string): Separator {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  const head = text.slice(0, HEAD_LENGTH);
  const scores = CANDIDATES.map((separator) => {
    if (separator === declared) return Infinity;
    return head.includes(separator) ? scoreOf(head, separator) : 0;
  });
  const best = Math.max(...scores);
  return best ? CANDIDATES[scores.indexOf(best)] : 'none';
}
