import { BackupError, isBackup, readBackup } from '../backup/read-backup';
import { toTable } from '../columns/find-headings';
import { findLists } from '../columns/find-lists';
import { meaningOfName } from '../columns/headings';
import { splitLines } from '../columns/split-lines';
import { decodeAsian } from '../decoding/decode-text';
import { brokenJson, tryJson } from '../decoding/read-json';
import { parseXml } from '../decoding/read-xml';
import { tabulate } from '../decoding/tabulate';
import { kodiItems } from '../sources/kodi';
import { rewrapBackup } from '../sources/reelbook';
import { flattenTrakt } from '../sources/trakt';
import { checkMovieCount } from './check-movie-count';
import { Contents, Origin } from './contents';
import { refusal } from './import-error';

function openLists(lists: Map<string, unknown[]>, origin: Origin, label: string): Contents[] {
  if (!lists.size) throw refusal('no-movies', origin.name, `its ${label} holds no list of movies.`);
  return [...lists].map(([path, items]) => {
    const isTelling = lists.size > 1 || meaningOfName(path.slice(path.lastIndexOf('/') + 1));
    const name = isTelling && path ? `${origin.name}/${path}` : origin.name;
    const { headings, rows } = tabulate(items.map(flattenTrakt), name);
    const table = headings
      ? { name, headings, hasHeadings: true, rows, start: 0 }
      : splitLines(toTable(name, rows));
    checkMovieCount(table);
    return { ...origin, name, type: 'table', table, label };
  });
}

function openParsed(parsed: unknown, origin: Origin): Contents[] {
  const json = rewrapBackup(parsed);
  if (!isBackup(json)) return openLists(findLists(json), origin, 'JSON');
  try {
    return [{ ...origin, type: 'backup', backup: readBackup(json) }];
  } catch (error) {
    if (!(error instanceof BackupError)) throw error;
    throw refusal(
      error.message.includes('newer') ? 'newer' : 'damaged',
      origin.name,
      error.message.replace('This', 'this'),
    );
  }
}

/** `bytes` are given if their encoding is only a guess. */
export function openJson(text: string, origin: Origin, bytes?: Uint8Array): Contents[] {
  const json = tryJson(text, origin.name);
  if (json !== undefined) return openParsed(json, origin);
  for (const { text: other, ...decoding } of bytes ? decodeAsian(bytes) : []) {
    const parsed = tryJson(other, origin.name);
    if (parsed !== undefined) return openParsed(parsed, { ...origin, ...decoding });
  }
  throw brokenJson(text, origin.name);
}

export function openXml(text: string, origin: Origin): Contents[] {
  const document = parseXml(text, origin.name);
  const items = kodiItems(document);
  return openLists(items.length ? new Map([['', items]]) : findLists(document), origin, 'XML');
}
