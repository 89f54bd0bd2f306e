/** Firefox lets go of sticky elements at 8.95 million px. */
const MOST_CSS_PIXELS = 8_000_000;
/** Chromium counts in device pixels: it rounds past 16.7 million, and stops at twice that. */
const MOST_DEVICE_PIXELS = 16_000_000;

/** How many rows one element can hold in every browser. */
export function rowsThatFit(rowHeight: number, pixelRatio: number): number {
  return Math.floor(Math.min(MOST_CSS_PIXELS, MOST_DEVICE_PIXELS / pixelRatio) / rowHeight);
}

/**
 * Lays a list into an element that may be too short for it, by skipping rows above the view: row
 * `index` lies at line `index - skipped`. While that number stays, the list scrolls pixel for
 * pixel. It is 0 near the top of the element and `excess` near the bottom, so both ends are reached.
 */
export class ScrollMap {
  /** The element's height, in rows. */
  readonly lines: number;
  /** The rows that it has no room for. */
  readonly excess: number;
  /** The lines at each end in which the number of skipped rows is settled. */
  private readonly edge: number;

  constructor(
    private readonly count: number,
    capacity: number,
  ) {
    this.lines = Math.min(count, capacity);
    this.excess = count - this.lines;
    this.edge = this.lines / 50;
  }

  /** The rows to skip, so that the scrollbar tells truly where row `index` is. */
  skippedAt(index: number): number {
    return Math.round(this.excess * share(index, this.edge, this.count - this.edge));
  }

  /** A leap, as of the scrollbar, covers the same share of the rows ahead as of the lines ahead. */
  afterLeap(skipped: number, from: number, to: number): number {
    const [top, bottom] = [this.edge, this.lines - this.edge];
    if (to < from) return Math.round(skipped * share(to, top, Math.min(from, bottom)));
    return Math.round(skipped + (this.excess - skipped) * share(to, Math.max(from, top), bottom));
  }

  /** Whether the element is about to end at this line, though the list goes on. */
  runsOut(skipped: number, line: number): boolean {
    if (line < this.edge / 2) return skipped > 0;
    return line > this.lines - this.edge / 2 && skipped < this.excess;
  }
}

/** How far `value` is on the way from `start` to `end`, from 0 to 1. */
function share(value: number, start: number, end: number): number {
  if (value <= start) return 0;
  return value >= end ? 1 : (value - start) / (end - start);
}
