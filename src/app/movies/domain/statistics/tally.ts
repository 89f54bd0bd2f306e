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

/** The first `limit` items in the order of `compare`, without sorting all 100,000 for ten. */
export function best<T>(items: readonly T[], limit: number, compare: (a: T, b: T) => number): T[] {
  const leaders: T[] = [];
  for (const item of items) {
    let place = leaders.length;
    while (place > 0 && compare(item, leaders[place - 1]) < 0) place--;
    if (place === limit) continue;
    leaders.splice(place, 0, item);
    if (leaders.length > limit) leaders.pop();
  }
  return leaders;
}
