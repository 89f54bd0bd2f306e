// In order: Edge also says Chrome, Chrome says Safari, and Android says Linux.
const BROWSERS = { Edge: /Edg/, Firefox: /Firefox|FxiOS/, Chrome: /Chrom|CriOS/, Safari: /Safari/ };
const SYSTEMS = {
  Android: /Android/,
  iPhone: /iPhone/,
  iPad: /iPad/,
  Mac: /Macintosh/,
  Windows: /Windows/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
};

/** Such as "Firefox on Android". */
export function deviceName(userAgent: string): string {
  const find = (signs: Record<string, RegExp>): string | undefined =>
    Object.keys(signs).find((name) => signs[name].test(userAgent));
  return [find(BROWSERS) ?? 'A browser', find(SYSTEMS)].filter(Boolean).join(' on ');
}
