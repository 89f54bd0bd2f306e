const UNITS = ['bytes', 'kB', 'MB', 'GB', 'TB'];

/** "1.2 MB", in the decimal units in which browsers report their storage. */
export function formatSpace(bytes: number): string {
  const rounded = Number(bytes.toPrecision(3));
  const power = UNITS.findLastIndex((_, index) => index === 0 || rounded >= 1000 ** index);
  return `${Number((rounded / 1000 ** power).toFixed(1))} ${UNITS[power]}`;
}
