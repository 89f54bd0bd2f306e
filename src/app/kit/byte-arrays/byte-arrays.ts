/** A JSON value that cannot be read as bytes. */
export class ByteArrayError extends Error {
  override readonly name = 'ByteArrayError';

  constructor(
    readonly field: string,
    reason: string,
  ) {
    super(`${field} ${reason}`);
  }
}

// Spreading a whole picture into one call would overflow the stack.
const BYTES_PER_CALL = 0x2000;

/** Bytes as JSON carries them: padded base64, or null when there are none to send. */
export function bytesToJson(bytes: Uint8Array): string;
export function bytesToJson(bytes: Uint8Array | null | undefined): string | null;
export function bytesToJson(bytes: Uint8Array | null | undefined): string | null {
  if (!bytes) return null;
  let binary = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return btoa(binary);
}

/** Reads base64 or an array of 0–255. A missing value is null; `field` names it in an error. */
export function bytesFromJson(value: unknown, field: string): Uint8Array<ArrayBuffer> | null {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string') return fromBase64(value, field);
  if (Array.isArray(value)) return fromNumbers(value, field);
  throw new ByteArrayError(field, 'must be base64 text or an array of numbers from 0 to 255.');
}

function fromBase64(text: string, field: string): Uint8Array<ArrayBuffer> {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    throw new ByteArrayError(field, 'is not valid base64.');
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function fromNumbers(values: readonly unknown[], field: string): Uint8Array<ArrayBuffer> {
  // Left to itself, a Uint8Array would turn 256 into 0 and -1 into 255 without a word.
  return Uint8Array.from(values, (value, index) => {
    if (typeof value === 'number' && value === (value & 0xff)) return value;
    throw new ByteArrayError(
      field,
      `must hold whole numbers from 0 to 255, but item ${index + 1} is ${JSON.stringify(value)}.`,
    );
  });
}
