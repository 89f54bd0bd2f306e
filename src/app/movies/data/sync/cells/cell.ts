import { sameJson } from '../../record-table';
import { compareText } from './hash';

type CellJson = [time: number, value: unknown, ...parts: [string, CellJson][]];

// Movie, viewings, one viewing, its review, one text.
const MAX_DEPTH = 5;

/** A value with the time of its last edit, and named parts that are edited apart from it. */
export class Cell {
  /** Throws for anything that `toJSON` cannot have made. */
  static from(json: unknown, depth = 1): Cell {
    const [time, value = null, ...parts] = json as CellJson;
    if (!Number.isFinite(time) || depth > MAX_DEPTH) throw new TypeError('This is not a cell.');
    const cell = Object.assign(new Cell(), { time, value });
    for (const [name, part] of parts) cell.parts.set(String(name), Cell.from(part, depth + 1));
    return cell;
  }

  /** 0 for a value that was there before sync knew the movie. */
  time = 0;
  /** Null is no value. With a time, it records a removal. */
  value: unknown = null;
  readonly parts = new Map<string, Cell>();

  part(name: string): Cell {
    const part = this.parts.get(name) ?? new Cell();
    this.parts.set(name, part);
    return part;
  }

  /** The parts that have a value, oldest first. */
  filled(): [string, Cell][] {
    return [...this.parts]
      .filter(([, part]) => part.value !== null)
      .sort(([a, first], [b, second]) => first.time - second.time || compareText(a, b));
  }

  set(value: unknown, time: number): void {
    if (sameJson(this.value, value)) return;
    this.value = value;
    // An edit is later than the one it replaces, however wrong this device's clock is.
    this.time = time && Math.max(time, this.time + 1);
  }

  /** Leaves these parts as the only ones with a value. */
  setParts(values: ReadonlyMap<string, unknown>, time: number): void {
    for (const [name, part] of this.parts) if (!values.has(name)) part.set(null, time);
    for (const [name, value] of values) this.part(name).set(value, time);
  }

  /** Takes the later of each pair of values. In a tie, it takes only what fills a blank. */
  join(other: Cell): void {
    if (other.time > this.time || (other.time === this.time && this.value === null)) {
      this.time = other.time;
      this.value = other.value;
    }
    for (const [name, part] of other.parts) this.part(name).join(part);
  }

  toJSON(): CellJson {
    const parts = [...this.parts]
      .map(([name, part]): [string, CellJson] => [name, part.toJSON()])
      .filter(([, json]) => json[0] || json[1] !== null || json.length > 2);
    return [this.time, this.value, ...parts];
  }
}
