/** One bar of a chart. `value` is spelt as the query parameter that finds its movies. */
export interface Bar {
  readonly value: string;
  readonly count: number;
}

/** Counts how often each value occurs. */
export class Tally<T extends string | number> {
  private readonly counts = new Map<T, number>();

  get size(): number {
    return this.counts.size;
  }

  add(value: T): void {
    this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
  }

  values(): T[] {
    return [...this.counts.keys()];
  }

  /** A bar for each of `values`, empty ones too, so that a scale shows its gaps. */
  along(values: readonly T[]): Bar[] {
    return values.map((value) => ({ value: String(value), count: this.counts.get(value) ?? 0 }));
  }

  /** The most common values; equals in alphabetical order. */
  top(limit: number): Bar[] {
    return best(
      this.along(this.values()),
      limit,
      (a, b) => b.count - a.count || alphabetically(a.value, b.value),
    );
  }
}

export const alphabetically = new Intl.Collator('en').compare;

/** Takes items one at a time, so that its caller can pause between them. */
export interface Counter<T, R> {
  add(item: T): void;
  result(): R;
}

export function countAll<T, R>(items: Iterable<T>, counter: Counter<T, R>): R {
  for (const item of items) counter.add(item);
  return counter.result();
}

/** Keeps the first `limit` items in the order of `compare`, without sorting all 100,000 for ten. */
export function leaders<T>(limit: number, compare: (a: T, b: T) => number): Counter<T, T[]> {
  const kept: T[] = [];
  return {
    add(item) {
      let place = kept.length;
      while (place > 0 && compare(item, kept[place - 1]) < 0) place--;
      if (place === limit) return;
      kept.splice(place, 0, item);
      if (kept.length > limit) kept.pop();
    },
    result: () => kept,
  };
}

export function best<T>(items: readonly T[], limit: number, compare: (a: T, b: T) => number): T[] {
  return countAll(items, leaders(limit, compare));
}
