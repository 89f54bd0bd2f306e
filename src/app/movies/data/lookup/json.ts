type Path = readonly (string | number)[];

/** A reply may have any shape, so each of these gives a blank where it is not the expected one. */
export function at(json: unknown, ...path: Path): unknown {
  return path.reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, key)
        ? (value as Record<string, unknown>)[key]
        : undefined,
    json,
  );
}

export function textAt(json: unknown, ...path: Path): string {
  const value = at(json, ...path);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function listAt(json: unknown, ...path: Path): unknown[] {
  const value = at(json, ...path);
  return Array.isArray(value) ? value : [];
}

/** From the text: `Date` refuses Wikidata's "+1982-00-00", and shifts a New Year's Day. */
export function yearIn(date: string): number {
  return Number(/^\+?0*(\d{4})-/.exec(date)?.[1]);
}
