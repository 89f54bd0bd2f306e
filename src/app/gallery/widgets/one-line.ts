/** A value or an error, on one line. */
export function oneLine(value: unknown): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  return JSON.stringify(value) ?? 'undefined';
}
