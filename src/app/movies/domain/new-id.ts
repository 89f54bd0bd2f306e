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

/** False for an id that a script or a person chose, such as "1", which another file may use too. */
export function isUniqueId(id: string): boolean {
  return /^(sample|[0-9a-z]{8,})-[0-9a-z-]+$/.test(id);
}
