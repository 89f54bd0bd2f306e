import { isPlaceholder } from './words';

const NAME_IN_OBJECT = /['"]name['"]: ?(['"])(.*?)\1/g;

function split(text: string, separator: RegExp): string[] {
  // A list as Python or JSON prints it.
  const items = /^\[(['"].*['"]|)\]$/
    .exec(text)?.[1]
    .slice(1, -1)
    .split(/['"], ?['"]/);
  const objects = text.startsWith('[{')
    ? Array.from(text.matchAll(NAME_IN_OBJECT), (match) => match[2])
    : [];
  const names = (objects.length ? objects : (items ?? text.split(separator))).map((name) =>
    name.trim(),
  );
  return [...new Set(names.filter(Boolean))];
}

/** Genres or tags. A bare slash stays, as in "Thriller/Suspense". */
export function parseLabels(text: string): string[] | undefined {
  if (text === '(no genres listed)') return [];
  if (isPlaceholder(text)) return undefined;
  return split(text, /[|;\n]/.test(text) ? /[|;\n]/ : /[,、，]| \/ /);
}

export function parsePeople(text: string): string[] | undefined {
  if (isPlaceholder(text)) return undefined;
  // Most cells name one person, and there are too many people for a memo to help.
  if (!/[|;\n,、，/&[]| and /.test(text)) return [text];
  if (/[|;\n]/.test(text)) return split(text, /[|;\n]/);
  // "Scott, Ridley" is one person, and "Joel & Ethan Coen" cannot be cut into two names.
  if (/^[^\s,]+, ?[^\s,]+$/.test(text) && /\p{Lu}/u.test(text)) return [text];
  return split(text, /,(?! ?[JS]r\b)|[、，]| \/ |(?<=[^\s,] [^\s,]+) (?:&|and) (?=\S+ \S)/);
}
