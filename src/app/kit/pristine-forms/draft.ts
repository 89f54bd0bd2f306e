// Signal Forms tag the objects in an array with a symbol. A general deep copy would carry the tag
// over and a general comparison would trip on it, so these two look at string keys only.

/** Arrays and plain objects. Anything else, such as a File, is one value that is never changed. */
export function isBranch(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

/** A deep copy of the arrays and plain objects. */
export function copyDraft<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyDraft) as T;
  if (!isBranch(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, copyDraft(item)]),
  ) as T;
}

/** A deep comparison. Dates are compared by their time. */
export function sameDraft(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (!isBranch(a) || !isBranch(b)) return Object.is(a, b);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameDraft(a[key], b[key]));
}

/** The part of `value` at a path of keys. */
export function draftAt(value: unknown, path: readonly string[]): unknown {
  return path.reduce((part, key) => (isBranch(part) ? part[key] : undefined), value);
}
