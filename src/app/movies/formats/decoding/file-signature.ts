const TRY_CSV = 'Save it as xlsx or CSV first.';
const NOT_A_LIST = 'not a list of movies.';

/* eslint-disable no-control-regex -- signatures are made of control characters */
const FOREIGN: readonly [RegExp, string][] = [
  [/^\s*%PDF-/, `it is a PDF document, ${NOT_A_LIST}`],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|BM....\0\0\0\0|II\*\0|MM\0\*|....ftyp(hei|mif|avif))|^(<\?xml[^>]*>)?\s*<svg/s,
    `it is a picture, ${NOT_A_LIST}`,
  ],
  [
    /^(....ftyp|\x1a\x45\xdf\xa3|RIFF....(AVI|WAVE)|ID3[\0-\x04])/s,
    `it is video or sound, ${NOT_A_LIST}`,
  ],
  [/^\xd0\xcf\x11\xe0/, `it is an old or password-protected Office file. ${TRY_CSV}`],
  [/^(Rar!\x1a|7z\xbc\xaf|\xfd7zXZ)/, 'it is an archive other than ZIP. Unpack it first.'],
  [/^SQLite format 3/, 'it is a database. Export its table as CSV first.'],
  [/^\{\\rtf/, 'it is rich text. Save it as plain text first.'],
  [
    /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?<(!doctype html|html[\s>])/i,
    `it is a web page, ${NOT_A_LIST}`,
  ],
];
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
/* eslint-enable no-control-regex */

const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 256));

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] <= 7;
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Says what a file is that we cannot read, whatever its name claims. */
export function describeForeign(bytes: Uint8Array): string | undefined {
  const head = headOf(bytes);
  return FOREIGN.find(([signature]) => signature.test(head))?.[1];
}

/** Text may hold a stray control character, but not one in every twenty. */
export function looksBinary(text: string): boolean {
  const head = text.slice(0, 4096);
  const controls = head.match(CONTROL)?.length ?? 0;
  return controls > 1 && controls * 20 > head.length;
}
