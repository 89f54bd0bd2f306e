const DECIMAL = /^\+?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[1-9]\d{0,2}([.,' ]\d{3})+([.,]0{1,2})?$/;

/** Reads "4.5", "4,5" and full-width digits. */
export function parseDecimal(text: string): number | undefined {
  const plain = text.normalize('NFKC');
  return DECIMAL.test(plain) ? Number(plain.replace(',', '.')) : undefined;
}

/** Reads "1439", "1439.0" and "1,439": in a count, three digits after a mark are thousands. */
export function parseWhole(text: string): number | undefined {
  const plain = text.normalize('NFKC');
  if (GROUPED.test(plain)) return Number(plain.replace(/[.,]0{1,2}$|\D/g, ''));
  const number = parseDecimal(plain);
  return Number.isSafeInteger(number) ? number : undefined;
}
