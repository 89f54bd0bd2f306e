export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ');
}

export function fromHex(text: string): Uint8Array {
  return Uint8Array.from(text.match(/\S{1,2}/gu) ?? [], (pair) => {
    if (/^[\da-f]{2}$/i.test(pair)) return parseInt(pair, 16);
    throw new SyntaxError(`“${pair}” is not a byte. Type two digits from 00 to FF.`);
  });
}
