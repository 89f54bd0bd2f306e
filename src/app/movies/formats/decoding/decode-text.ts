/** The encodings that the preview offers, by their `TextDecoder` label. */
export const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Western (Windows-1252)',
  macintosh: 'Western (Mac Roman)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-1257': 'Baltic (Windows-1257)',
  shift_jis: 'Japanese (Shift JIS)',
  gb18030: 'Simplified Chinese (GB18030)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (EUC-KR)',
} as const;

export type Encoding = keyof typeof ENCODINGS;

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  /** Says why letters may have been misread. */
  readonly doubt?: string;
}

const UTF8_RUN =
  /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+|([\x80-\xff])/g;
/** Western words have an accent here and there. Other code pages turn into runs of them. */
const NOT_WESTERN = /[\x80-\uffff]{4}|[a-z][¨£³¹¿¯œŒ][a-z]|[¨][\xa0-\xff]/;

const decode = (bytes: Uint8Array, encoding: Encoding): string =>
  new TextDecoder(encoding).decode(bytes);

/** By the byte-order mark or, without one, by the zero in every other byte of Latin text. */
export function utf16Of(bytes: Uint8Array): Encoding | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map(
    (parity) => head.filter((byte, index) => !byte && index % 2 === parity).length / head.length,
  );
  if (odd > 0.25 && even < 0.03) return 'utf-16le';
  return even > 0.25 && odd < 0.03 ? 'utf-16be' : null;
}

/** UTF-8 to which an older program added a few letters of its own. */
function decodeMixed(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  const [utf8, legacy] = [new TextDecoder(), new TextDecoder('windows-1252')];
  return binary.replace(UTF8_RUN, (run, stray: string | undefined, offset: number) =>
    (stray ? legacy : utf8).decode(bytes.subarray(offset, offset + run.length)),
  );
}

/** XML names its own code page. */
function declaredEncoding(bytes: Uint8Array): Encoding | undefined {
  const head = decode(bytes.subarray(0, 100), 'utf-8').toLowerCase();
  const label = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/.exec(head)?.[1];
  return label && Object.hasOwn(ENCODINGS, label) ? (label as Encoding) : undefined;
}

function decodeUnmarked(bytes: Uint8Array): Decoded {
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    const declared = declaredEncoding(bytes);
    if (declared) return { text: decode(bytes, declared), encoding: declared };
    const letters = decode(bytes.subarray(0, 1_000_000), 'utf-8').match(/[\x80-\uffff]/g) ?? [];
    const broken = letters.filter((letter) => letter === '\ufffd').length;
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    if (hasMark || (letters.length && broken * 2 <= letters.length)) {
      const doubt = 'A few letters are not UTF-8 like the rest, and were read as Windows-1252.';
      return { text: decodeMixed(bytes), encoding: 'utf-8', doubt };
    }
    const text = decode(bytes, 'windows-1252');
    const doubt = NOT_WESTERN.test(text)
      ? 'Some letters look wrong in Windows-1252. Choose the encoding that the file was saved in.'
      : undefined;
    return { text, encoding: 'windows-1252', doubt };
  }
}

export function decodeAsGuess(bytes: Uint8Array, encoding: Encoding): Decoded {
  const doubt = `The file is not UTF-8, and was read as ${ENCODINGS[encoding]}. If letters look wrong, choose another encoding.`;
  return { text: decode(bytes, encoding), encoding, doubt };
}

/**
 * The readings of `bytes` in code pages whose letters take two bytes. The second may be that of a
 * backslash, so that JSON in one of them seems broken in any other.
 */
export function* decodeAsian(bytes: Uint8Array): Generator<Decoded> {
  for (const encoding of ['shift_jis', 'big5', 'gb18030'] as const) {
    const decoded = decodeAsGuess(bytes, encoding);
    if (!/[\ue000-\uf8ff\ufffd]/.test(decoded.text)) yield decoded;
  }
}

/** A byte-order mark decides; else strict UTF-8; else Windows-1252. */
export function decodeText(bytes: Uint8Array, chosen?: Encoding): Decoded {
  const encoding = chosen ?? utf16Of(bytes);
  if (!encoding) return decodeUnmarked(bytes);
  const text = decode(bytes, encoding);
  const doubt = text.includes('\ufffd') ? `Some bytes are not ${ENCODINGS[encoding]}.` : undefined;
  return { text, encoding, doubt };
}
