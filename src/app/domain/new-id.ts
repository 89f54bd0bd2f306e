const random = new Uint32Array(2);
let prefix = '';
let counter = 0;

/**
 * A random prefix per tab and a counter: short, and quick enough for 100,000 at once.
 * `crypto.randomUUID` is no choice, as it is missing on pages served over plain HTTP.
 */
export function newId(): string {
  prefix ||= Array.from(crypto.getRandomValues(random), (part) => part.toString(36)).join('');
  return `${prefix}-${(counter++).toString(36)}`;
}
