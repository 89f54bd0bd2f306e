import { ImportError, refusal } from '../import/import-error';
import { MAX_DEPTH, tooDeep } from '../import/limits';
import { findJsonFault } from './json-fault';

/** Not a bare bracket: a list of titles may well begin with "[REC]". */
const JSON_START = /^\s*(\[\s*([[{"]|\]\s*$|$)|\{\s*("|\}|'|$))/;
const LEADING_COMMENTS = /^(\s*\/\/.*\n)+/;

export function looksLikeJson(text: string, fileName: string): boolean {
  const head = text.slice(0, 2000).replace(LEADING_COMMENTS, '');
  return JSON_START.test(head) || (/\.json$/i.test(fileName) && /^\s*[[{]/.test(head));
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  if (!levels) return true;
  if (Array.isArray(value)) return value.some((item) => isDeeperThan(levels - 1, item));
  for (const key in value) {
    if (isDeeperThan(levels - 1, (value as Record<string, unknown>)[key])) return true;
  }
  return false;
}

/** Also reads JSON Lines, which have an object on each line. Undefined if the text is neither. */
export function tryJson(text: string, fileName: string): unknown {
  const json = text.replace(LEADING_COMMENTS, '');
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    if (!/^\s*\{/.test(json)) return undefined;
    try {
      value = JSON.parse(`[${json.trim().replace(/\}\s*\n\s*\{/g, '},{')}]`);
    } catch {
      return undefined;
    }
  }
  if (isDeeperThan(MAX_DEPTH, value)) throw tooDeep(fileName);
  return value;
}

export function brokenJson(text: string, fileName: string): ImportError {
  const json = text.replace(LEADING_COMMENTS, (comments) => comments.replace(/.+/g, ''));
  const fault = findJsonFault(json);
  if (fault === 'too-deep') return tooDeep(fileName);
  return refusal('damaged', fileName, `its JSON is broken on line ${fault.line}: ${fault.cause}.`);
}
