/** A member as the directory at the end of its archive lists it. */
export interface ZipEntry {
  readonly path: string;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly checksum: number;
  readonly size: number;
  /** Null if the member is not where the directory says. */
  readonly packed: Uint8Array | null;
}

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;
const MEMBER = 0x04034b50;
/** Stands for a number that is given in 64 bits elsewhere. */
const ELSEWHERE = 0xffffffff;

/** The upper half of code page 437, which old ZIP programs use and `TextDecoder` lacks. */
const DOS_LETTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ';

/** The flag for UTF-8 says little: macOS and many libraries write UTF-8 without setting it. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).normalize();
  } catch {
    return Array.from(bytes, (byte) => DOS_LETTERS[byte - 128] ?? String.fromCharCode(byte)).join(
      '',
    );
  }
}

/**
 * Lists an archive's members, or throws a `RangeError`. fflate reads the directory too, but gives
 * neither checksums nor offsets, and its streaming reader mistakes a ZIP within a ZIP for the end.
 */
export function readDirectory(zip: Uint8Array): ZipEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  const sizesOf = (entry: number): number[] => {
    const sizes = [u32(entry + 24), u32(entry + 20), u32(entry + 42)];
    if (!sizes.includes(ELSEWHERE)) return sizes;
    let field = entry + 46 + u16(entry + 28);
    while (u16(field) !== 1) field += 4 + u16(field + 2);
    let next = field - 4;
    return sizes.map((size) => (size === ELSEWHERE ? u64((next += 8)) : size));
  };
  const bytesAt = (member: number, length: number): Uint8Array | null => {
    if (member + 30 > zip.length || u32(member) !== MEMBER) return null;
    const start = member + 30 + u16(member + 26) + u16(member + 28);
    return zip.subarray(start, start + length);
  };

  let end = zip.length - 22;
  while (u32(end) !== END) end--;
  const end64 = end >= 20 && u32(end - 20) === END_64_LOCATOR ? u64(end - 12) : null;
  const count = end64 === null ? u16(end + 10) : u64(end64 + 32);
  let at = end64 === null ? u32(end + 16) : u64(end64 + 48);

  const entries: ZipEntry[] = [];
  while (entries.length < count) {
    if (u32(at) !== ENTRY) throw new RangeError('The directory is not where it should be.');
    const [size, packedSize, offset] = sizesOf(at);
    entries.push({
      path: decodeName(zip.subarray(at + 46, at + 46 + u16(at + 28))).replaceAll('\\', '/'),
      method: u16(at + 10),
      isEncrypted: Boolean(u16(at + 8) & 1),
      checksum: u32(at + 16),
      size,
      packed: bytesAt(offset, packedSize),
    });
    at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32);
  }
  return entries;
}
