/** Two FNV-style lanes, 52 bits in all. Files on servers depend on it, so it can never change. */
export function hash(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return (low >>> 12) * 2 ** 32 + (high >>> 0);
}

export function shortName(text: string): string {
  return hash(text).toString(36);
}

/** By code unit. A locale's order could differ between two devices. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
