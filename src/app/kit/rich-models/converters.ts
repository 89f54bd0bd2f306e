/** Reads one JSON value as a `T`, or throws. */
export type Converter<T> = (value: unknown) => T;

/** JSON that does not fit its model. The message names the field, as in "viewings.0.date must…". */
export class HydrationError extends Error {
  override readonly name = 'HydrationError';

  constructor(
    readonly reason: string,
    readonly path: readonly string[] = [],
  ) {
    super(`${path.join('.') || 'The value'} ${reason}`);
  }

  /** The same fault, seen from the object or array that holds it under `key`. */
  static at(key: string | number, cause: unknown): HydrationError {
    return cause instanceof HydrationError
      ? new HydrationError(cause.reason, [String(key), ...cause.path])
      : new HydrationError(
          `is not valid: ${cause instanceof Error ? cause.message : showValue(cause)}`,
          [String(key)],
        );
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value as an error message shows it. */
export function showValue(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}

export function asText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  throw new HydrationError(`must be text, not ${showValue(value)}`);
}

export function asNumber(value: unknown): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  if (typeof number === 'number' && Number.isFinite(number)) return number;
  throw new HydrationError(`must be a number, not ${showValue(value)}`);
}

export function asBoolean(value: unknown): boolean {
  const plain = typeof value === 'string' ? value.trim().toLowerCase() : value;
  if (plain === true || plain === 'true' || plain === 1 || plain === '1') return true;
  if (plain === false || plain === 'false' || plain === 0 || plain === '0') return false;
  throw new HydrationError(`must be true or false, not ${showValue(value)}`);
}

export function nullable<T>(convert: Converter<T>): Converter<T | null> {
  return (value) => (value === null ? null : convert(value));
}

/** Adds a rule to a converter. `expected` finishes the sentence "… must be". */
export function checked<T>(
  convert: Converter<T>,
  isValid: (value: T) => boolean,
  expected: string,
): Converter<T> {
  return (value) => {
    const converted = convert(value);
    if (isValid(converted)) return converted;
    throw new HydrationError(`must be ${expected}, not ${showValue(value)}`);
  };
}

function convertAt<T>(key: string | number, value: unknown, convert: Converter<T>): T {
  try {
    return convert(value);
  } catch (error) {
    throw HydrationError.at(key, error);
  }
}

export function listOf<T>(convert: Converter<T>): Converter<T[]> {
  return (value) => {
    if (!Array.isArray(value)) throw new HydrationError(`must be a list, not ${showValue(value)}`);
    return value.map((item, index) => convertAt(index, item, convert));
  };
}

export function recordOf<T>(convert: Converter<T>): Converter<Record<string, T>> {
  return (value) => {
    if (!isRecord(value)) throw new HydrationError(`must be an object, not ${showValue(value)}`);
    // fromEntries defines its keys, so even "__proto__" stays plain data.
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, convertAt(key, item, convert)]),
    );
  };
}
