import { Movie } from '../../domain/movie';
import { parseDecimal, parseWhole } from './numbers';

/** What the bare numbers in a column of lengths may count. */
export const UNITS = {
  minutes: 'Minutes',
  hours: 'Hours',
  seconds: 'Seconds',
  milliseconds: 'Milliseconds',
  ticks: 'Ticks (ten million a second)',
} as const;
export type Unit = keyof typeof UNITS;

const MINUTES_IN: Record<Unit, number> = {
  minutes: 1,
  hours: 60,
  seconds: 1 / 60,
  milliseconds: 1 / 60_000,
  ticks: 1 / 600_000_000,
};
const UNIT_NAMES: readonly [Unit, RegExp][] = [
  ['milliseconds', /\b(ms|msecs?|milli\w*)\b/i],
  ['minutes', /min/i],
  ['hours', /\b(h|hrs?|hours|std)\b(?!:)/i],
  ['seconds', /\b(s|secs?|seconds)\b/i],
  ['ticks', /ticks/i],
];

const HOURS = String.raw`(\d+(?:[.,]\d+)?) ?(?:h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|ч|時間|小时)\.?`;
const MINUTES = String.raw`(\d+) ?(?:m|mn|mins?|minut\p{L}*|мин|分钟?|분|['′’])?\.?`;
const SPOKEN = new RegExp(
  `^(?:pt)?(?:${HOURS})?(?:,? | and )?(?:${MINUTES})?(?: ?\\d+ ?s(?:ec)?)?$`,
  'iu',
);
const CLOCK = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?(?: ?h)?$/;

/** "2:41" is hours and minutes, but "98:30" can only be minutes and seconds. */
const MOST_HOURS = 24;
const SHORTEST_FEATURE = 45;
const MOST_HOURS_OF_A_FEATURE = 4;

/**
 * Up to which number a column's "6:33" is hours and minutes. Beside "28:00", all are minutes. Beside
 * "98:30", "2:50" is still a feature, and no movie of three minutes.
 */
export function guessMostHours(cells: Iterable<string>): number {
  let most = 0;
  for (const cell of cells) {
    const clock = CLOCK.exec(cell);
    if (clock && !clock[3]) most = Math.max(most, Number(clock[1]));
  }
  if (most <= MOST_HOURS) return MOST_HOURS;
  return most < SHORTEST_FEATURE ? -1 : MOST_HOURS_OF_A_FEATURE;
}

/** A program may write 170.25, but "2.5" is hours or a slip. */
function parseFraction(text: string): number | undefined {
  const number = parseDecimal(text) ?? 0;
  return number > 10 ? number : undefined;
}

function minutesOf(text: string, unit: number, mostHours: number): number | undefined {
  const bare = unit > 1 ? parseDecimal(text) : (parseWhole(text) ?? parseFraction(text));
  if (bare !== undefined) return bare * unit;

  const clock = CLOCK.exec(text);
  if (clock) {
    const [first, second] = [Number(clock[1]), Number(clock[2])];
    if (!clock[3] && first > mostHours) return first + second / 60;
    return first * 60 + second + Number(clock[3] ?? 0) / 60;
  }
  const [, count, milli] = /^(?:pt)?(\d+) ?(m)?s(?:ec(?:ond)?s?)?$/i.exec(text) ?? [];
  if (count) return Number(count) * MINUTES_IN[milli ? 'milliseconds' : 'seconds'];
  const [, hours, minutes] = SPOKEN.exec(text) ?? [];
  if (!hours && !minutes) return undefined;
  return (hours ? (parseDecimal(hours) ?? 0) * 60 : 0) + Number(minutes ?? 0);
}

/** The unit that the heading names, else the one that gives the middle number a movie's length. */
export function guessUnit(heading: string, cells: Iterable<string>): Unit | null {
  const numbers = [...cells].flatMap((cell) => parseWhole(cell) ?? parseDecimal(cell) ?? []);
  if (!numbers.length) return null;
  const words = heading.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ');
  const named = UNIT_NAMES.find(([, name]) => name.test(words));
  if (named) return named[0];
  const known = numbers.filter(Boolean).sort((a, b) => a - b);
  const middle = known[(known.length - 1) >> 1] ?? 0;
  if (middle > 100_000_000) return 'ticks';
  if (middle > 60_000) return 'milliseconds';
  if (middle > 1000) return 'seconds';
  return middle < 5 && known.some((number) => number % 1) ? 'hours' : 'minutes';
}

/** Reads "161", "161 min", "2h 41m" and "2:41". Zero is how databases write "unknown". */
export function parseLength(
  text: string,
  unit: Unit = 'minutes',
  mostHours = MOST_HOURS,
): number | null | undefined {
  const minutes = minutesOf(text.normalize('NFKC'), MINUTES_IN[unit], mostHours);
  if (minutes === undefined || !Movie.LENGTH.includes(Math.round(minutes))) return undefined;
  return Math.round(minutes) || null;
}
