import { fold } from '@kit/multi-filter/text/fold';

/* eslint-disable no-control-regex -- control characters are what these patterns remove */
const NEEDS_CARE = /[^\t\n -\x9f\xa1-\u02ff]/;
const INVISIBLE = /\x1b\[[\d;]*m|[\x00-\x08\r-\x1f\u200b\ufeff]/g;
/* eslint-enable no-control-regex */

/** Most cells are a few digits or letters, which a loop checks faster than a pattern can start. */
function isShortAndPlain(cell: string): boolean {
  if (cell.length > 12) return false;
  for (let at = 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    // From the comma to "z", but for the backslash.
    if (code < 44 || code > 122 || code === 92) return false;
  }
  return true;
}

/** A cell without surrounding space or invisible characters. `\N` is a database's "no value". */
export function tidy(cell: string | undefined): string {
  if (!cell) return '';
  const text = cell.trim();
  if (isShortAndPlain(text)) return text;
  if (text === '\\N') return '';
  // Exports write ="007" to stop Excel from making a number of it.
  if (text.startsWith('="') && /^="[^"]*"$/.test(text)) return tidy(text.slice(2, -1));
  if (!NEEDS_CARE.test(text)) return text;
  return text.replace(INVISIBLE, '').replaceAll('\xa0', ' ').normalize().trim();
}

/** Only the letters and digits, folded: "Runtime (mins)" and "runtime_mins" have one key. */
export function keyOf(text: string): string {
  return fold(text)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .normalize();
}

/** Looks a cell up among words that are given as `{ value: 'one word, another' }`. */
export function vocabulary<T extends string>(
  words: Partial<Record<T, string>>,
): (text: string) => T | undefined {
  const values = new Map<string, T>();
  for (const [value, list] of Object.entries(words) as [T, string][]) {
    // A symbol has no letters, so it is its own key.
    for (const word of list.split(', ')) values.set(keyOf(word) || word, value);
  }
  return (text) => values.get(keyOf(text) || text.replaceAll('\ufe0f', ''));
}

const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', szlig: 'ß' }),
);
const ACCENTS = new Map(
  Object.entries({
    grave: '\u0300',
    acute: '\u0301',
    circ: '\u0302',
    tilde: '\u0303',
    uml: '\u0308',
    ring: '\u030a',
    cedil: '\u0327',
  }),
);

/** Reads `&amp;`, `&#233;` and `&eacute;`. Any other entity stays as it is written. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#\d{1,6}|#x[\da-f]{1,5}|[a-z]+);/gi, (entity, name: string) => {
    if (name.startsWith('#')) return String.fromCodePoint(Number(`0${name.slice(1)}`));
    const accent = ACCENTS.get(name.slice(1));
    return ENTITIES.get(name) ?? (accent ? (name[0] + accent).normalize() : entity);
  });
}
