/** A JSON value that cannot be read as bytes. */
export class ByteArrayError extends Error {
  /** Names the class in a log. */
  override readonly name = 'ByteArrayError';

  constructor(
    /** The name that was given to `bytesFromJson`. */
    readonly field: string,
    reason: string,
  ) {
    super(`${field} ${reason}`);
  }
}

/** Why a value is not bytes. Each finishes a sentence that starts with the field's name. */
export interface ByteWords {
  /** The value is neither text nor an array. */
  wrongType(): string;
  /** The text does not decode. */
  notBase64(): string;
  /** An item of the array, counted from 1, is no byte. */
  notAByte(position: number, value: unknown): string;
}

const ENGLISH: ByteWords = {
  wrongType: () => 'must be base64 text or an array of numbers from 0 to 255.',
  notBase64: () => 'is not valid base64.',
  notAByte: (position, value) =>
    `must hold whole numbers from 0 to 255, but item ${position} is ${JSON.stringify(value)}.`,
};

// Spreading a whole picture into one call would overflow the stack.
const BYTES_PER_CALL = 0x2000;

/** Bytes as JSON carries them: padded base64. */
export function bytesToJson(bytes: Uint8Array): string;
/** The same for bytes that may be missing, which gives null. */
export function bytesToJson(bytes: Uint8Array | null | undefined): string | null;
export function bytesToJson(bytes: Uint8Array | null | undefined): string | null {
  if (!bytes) return null;
  let binary = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return btoa(binary);
}

/**
 * Reads base64 or an array of 0–255. A missing value is null. An error names `field`, and is in
 * English unless `words` is given.
 */
export function bytesFromJson(
  value: unknown,
  field: string,
  words: ByteWords = ENGLISH,
): Uint8Array<ArrayBuffer> | null {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string') return fromBase64(value, field, words);
  if (Array.isArray(value)) return fromNumbers(value, field, words);
  throw new ByteArrayError(field, words.wrongType());
}

function fromBase64(text: string, field: string, words: ByteWords): Uint8Array<ArrayBuffer> {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    throw new ByteArrayError(field, words.notBase64());
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function fromNumbers(
  values: readonly unknown[],
  field: string,
  words: ByteWords,
): Uint8Array<ArrayBuffer> {
  // Left to itself, a Uint8Array would turn 256 into 0 and -1 into 255 without a word.
  return Uint8Array.from(values, (value, index) => {
    if (typeof value === 'number' && value === (value & 0xff)) return value;
    throw new ByteArrayError(field, words.notAByte(index + 1, value));
  });
}
