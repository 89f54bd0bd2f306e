import { asNumber, checked, Converter } from '../../kit/rich-models/converters';
import { formatCount } from './count-of';

/** The numbers that a field accepts. */
export class Bounds {
  constructor(
    readonly min: number,
    readonly max: number,
    readonly step?: number,
  ) {}

  /** Finishes the sentence "… must be". */
  get expected(): string {
    const show = (value: number): string => (value < 10_000 ? String(value) : formatCount(value));
    const range = `from ${show(this.min)} to ${show(this.max)}`;
    if (this.step === 1) return `a whole number ${range}`;
    return this.step ? `${range}, in steps of ${this.step}` : range;
  }

  includes(value: number): boolean {
    return value >= this.min && value <= this.max && (!this.step || value % this.step === 0);
  }

  clamp(value: number): number {
    return Math.min(this.max, Math.max(this.min, value));
  }
}

export function within(bounds: Bounds): Converter<number> {
  return checked(asNumber, (value) => bounds.includes(value), bounds.expected);
}
