/** Reads one JSON value as a `T`, or throws. */
export type Converter<T> = (value: unknown) => T;

/** What a converter wanted, and what it was given. */
export interface Mismatch {
  /** "text", "a number", "true or false", "a list", "an object", or the words given to `checked`. */
  readonly expected: string;
  /** The value in the JSON. */
  readonly value: unknown;
}

/** JSON that does not fit its model. The message names the field, as in "viewings.0.date must…". */
export class HydrationError extends Error {
  /** Names the class in a log. */
  override readonly name = 'HydrationError';

  constructor(
    /** The message without the field's name. */
    readonly reason: string,

    /** The keys that lead to the field. */
    readonly path: readonly string[] = [],

    /** The facts, for a message of your own. Absent if a converter threw some other error. */
    readonly mismatch?: Mismatch,
  ) {
    super(`${path.join('.') || 'The value'} ${reason}`);
  }

  /** The same fault, seen from the object or array that holds it under `key`. */
  static at(key: string | number, cause: unknown): HydrationError {
    return cause instanceof HydrationError
      ? new HydrationError(cause.reason, [String(key), ...cause.path], cause.mismatch)
      : new HydrationError(
          `is not valid: ${cause instanceof Error ? cause.message : showValue(cause)}`,
          [String(key)],
        );
  }
}

/** True for an object that is neither null nor an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value as an error message shows it. */
export function showValue(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}

/** The error for a value that is not what was `expected`. */
export function mustBe(expected: string, value: unknown): HydrationError {
  return new HydrationError(`must be ${expected}, not ${showValue(value)}`, [], {
    expected,
    value,
  });
}

/** Reads text, and a number as its digits. */
export function asText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  throw mustBe('text', value);
}

/** Reads a finite number, also from text such as "3.5". */
export function asNumber(value: unknown): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  if (typeof number === 'number' && Number.isFinite(number)) return number;
  throw mustBe('a number', value);
}

/** Reads true and false, also as text or as 1 and 0. */
export function asBoolean(value: unknown): boolean {
  const plain = typeof value === 'string' ? value.trim().toLowerCase() : value;
  if (plain === true || plain === 'true' || plain === 1 || plain === '1') return true;
  if (plain === false || plain === 'false' || plain === 0 || plain === '0') return false;
  throw mustBe('true or false', value);
}

/** Lets null through, and converts anything else. */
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
    throw mustBe(expected, value);
  };
}

function convertAt<T>(key: string | number, value: unknown, convert: Converter<T>): T {
  try {
    return convert(value);
  } catch (error) {
    throw HydrationError.at(key, error);
  }
}

/** Reads an array, converting each item. */
export function listOf<T>(convert: Converter<T>): Converter<T[]> {
  return (value) => {
    if (!Array.isArray(value)) throw mustBe('a list', value);
    return value.map((item, index) => convertAt(index, item, convert));
  };
}

/** Reads an object with any keys, converting each value. */
export function recordOf<T>(convert: Converter<T>): Converter<Record<string, T>> {
  return (value) => {
    if (!isRecord(value)) throw mustBe('an object', value);
    // fromEntries defines its keys, so even "__proto__" stays plain data.
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, convertAt(key, item, convert)]),
    );
  };
}
