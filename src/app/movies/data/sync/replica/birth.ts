/** The time of the newest additions that a device has taken in, for each device. */
export type Knowledge = Readonly<Record<string, number>>;

const STAMP = /^[0-9a-z]{9,11}\.[0-9a-f]{12}$/;

const stampOf = (device: string, time: number): string =>
  `${time.toString(36).padStart(9, '0')}.${device}`;

/** When and where an item was added, and what that device knew. As text, births sort by time. */
export class Birth {
  static write(device: string, time: number, known: Knowledge): string {
    const others = Object.entries(known).filter(([other]) => other !== device);
    return [stampOf(device, time), ...others.map((other) => stampOf(...other))].join(' ');
  }

  static isValid(text: string): boolean {
    return text.split(' ').every((stamp) => STAMP.test(stamp) && parseInt(stamp, 36) < 2 ** 53);
  }

  readonly device: string;
  readonly time: number;
  private readonly known: ReadonlyMap<string, number>;

  constructor(readonly text: string) {
    const stamps = text
      .split(' ')
      .map((stamp): [string, number] => [stamp.split('.')[1], parseInt(stamp, 36)]);
    [this.device, this.time] = stamps[0];
    this.known = new Map(stamps);
  }

  /** True if neither device had seen the other's addition, so both may have added the same movie. */
  isApartFrom(other: Birth): boolean {
    return !this.knows(other) && !other.knows(this);
  }

  private knows({ device, time }: Birth): boolean {
    return (this.known.get(device) ?? 0) >= time;
  }
}
