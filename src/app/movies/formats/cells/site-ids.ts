import { parseWhole } from './numbers';
import { isPlaceholder } from './words';

/** Reads "tt0113277", an address that holds it, or the bare number that MovieLens writes. */
export function parseImdbId(text: string): string | undefined {
  if (/^tt\d{7,}$/.test(text)) return text;
  const digits = /\btt(\d+)/i.exec(text)?.[1] ?? parseNumericId(text);
  return digits && `tt${digits.padStart(7, '0')}`;
}

/** Zero is refused: as a stand-in for "none", it would make many movies one. */
export function parseNumericId(text: string): string | undefined {
  const number = parseWhole(/\/(?:movie|tv)\/(\d+)/.exec(text)?.[1] ?? text);
  return number ? String(number) : undefined;
}

export function parseAddress(text: string): string | undefined {
  return isPlaceholder(text) || /\s/.test(text) ? undefined : text;
}
