/** Lengths are in pixels. */
export interface WallGeometry {
  readonly isPhone: boolean;
  readonly columns: number;
  readonly gap: number;
  /** A whole number, so that thousands of rows add up exactly. */
  readonly rowHeight: number;
}

/** Fills a width with tiles: a poster of 2 by 3, and two lines under it. `rem` is the font size. */
export function wallGeometry(width: number, rem: number): WallGeometry {
  const isPhone = width < 30 * rem;
  const gap = (isPhone ? 0.625 : 1) * rem;
  const narrowest = (isPhone ? 6.25 : 8.75) * rem;
  const columns = Math.max(1, Math.floor((width + gap) / (narrowest + gap)));
  const tileWidth = (width + gap) / columns - gap;
  return { isPhone, columns, gap, rowHeight: Math.ceil(1.5 * tileWidth + 4.25 * rem) };
}

/** The tile that a key leads to from tile `from`, or null for a key that is not the wall's own. */
export function tileAfter(key: string, from: number, count: number): number | null {
  const targets: Partial<Record<string, number>> = {
    ArrowLeft: Math.max(from - 1, 0),
    ArrowRight: Math.min(from + 1, count - 1),
    Home: 0,
    End: count - 1,
  };
  return targets[key] ?? null;
}
