import { Movie } from '../../domain/movie';
import { parseDecimal, parseWhole } from './numbers';

const HOURS = String.raw`(\d+(?:[.,]\d+)?) ?(?:h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|ч|時間|小时)\.?`;
const MINUTES = String.raw`(\d+) ?(?:m|mn|mins?|minut\p{L}*|мин|分钟?|분|['′’])?\.?`;
const SPOKEN = new RegExp(
  `^(?:pt)?(?:${HOURS})?(?:,? | and )?(?:${MINUTES})?(?: ?\\d+ ?s(?:ec)?)?$`,
  'iu',
);
const CLOCK = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?(?: ?h)?$/;

/** "2:41" is hours and minutes, but "98:30" can only be minutes and seconds. */
export function showsSeconds(text: string): boolean {
  const clock = CLOCK.exec(text);
  return !!clock && !clock[3] && Number(clock[1]) > 24;
}

function minutesOf(text: string, unit: number, hasSeconds: boolean): number | undefined {
  const bare = unit === 1 ? parseWhole(text) : parseDecimal(text);
  if (bare !== undefined) return bare * unit;

  const clock = CLOCK.exec(text);
  if (clock) {
    const [first, second] = [Number(clock[1]), Number(clock[2])];
    if (!clock[3] && hasSeconds) return first + second / 60;
    return first * 60 + second + Number(clock[3] ?? 0) / 60;
  }
  const [, hours, minutes] = (/^\d+ ?s(ec)?$/i.test(text) ? null : SPOKEN.exec(text)) ?? [];
  if (!hours && !minutes) return undefined;
  return (hours ? (parseDecimal(hours) ?? 0) * 60 : 0) + Number(minutes ?? 0);
}

/** The minutes that a bare number stands for, by the unit in its heading. */
export function unitOf(heading: string): number {
  if (/min/i.test(heading)) return 1;
  if (/\b(h|hrs?|hours|std)\b/i.test(heading)) return 60;
  return /\b(s|secs?|seconds)\b/i.test(heading) ? 1 / 60 : 1;
}

/** Reads "161", "161 min", "2h 41m" and "2:41". Zero is how databases write "unknown". */
export function parseLength(
  text: string,
  unit = 1,
  hasSeconds = showsSeconds(text),
): number | null | undefined {
  const minutes = minutesOf(text.normalize('NFKC'), unit, hasSeconds);
  if (minutes === undefined || !Movie.LENGTH.includes(Math.round(minutes))) return undefined;
  return Math.round(minutes) || null;
}
