import { CalendarDate, isCalendarDate } from '../../domain/calendar-date';
import { Movie } from '../../domain/movie';
import { monthNamed } from './month-names';
import { parseWhole } from './numbers';

export const DATE_ORDERS = { day: 'Day first (31/12)', month: 'Month first (12/31)' } as const;
export type DateOrder = keyof typeof DATE_ORDERS;

const CLOCK = String.raw`(?:[Tt]|,? (?:at |um |à )?)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[aApP]\.?[mM]\.?| Uhr)?`;
const OFFSET = String.raw`[+−-]\d\d?(?::?\d\d)?`;
/** A month in capitals, as in "8:00 MAY 2", is no zone: their names end in T, but for a few. */
const ZONE = String.raw`(?:[Zz]|UTC|utc|gmt|MSK|MES?Z|[A-Z]{1,4}T(?<!OCT|SEPT)|[A-Z][a-z]+/[\w/-]+)`;
const ZONE_IN_BRACKETS = String.raw`[([](?:${ZONE}(?:${OFFSET})?|[A-Za-z ]+ Time)[)\]]`;
const TIME = new RegExp(
  `${CLOCK}(?: ?${ZONE})?(?: ?${OFFSET})?(?: ${ZONE})?(?: ?${ZONE_IN_BRACKETS})?` +
    `|(?<=\\d)(?: ?${ZONE}(?:${OFFSET})?| ?[+-]\\d\\d:\\d\\d| ${ZONE_IN_BRACKETS})$`,
);
/** Seconds since 1970, or thousandths, millionths or billionths of them. */
const UNIX_TIME =
  /^(?:\/Date\()?(1\d{9}|[3-9]\d{8})(?:\d{3}){0,3}(?:[.,]\d+)?(?:[+-]\d{4})?(?:\)\/)?$/;
/** .NET counts ten million ticks a second, from the year 1. */
const TICKS = /^6[23]\d{16}$/;
const TICKS_EPOCH = Date.parse('0001-01-01T00:00:00Z');
/** What programs write where they have no date. */
const ZERO_TIME = /^(000[01]-0[01]-0[01]|1970-01-01[T ]0[01]:00:0|1601-01-01)/;
const YEAR_FIRST =
  /^(\d{4}) ?[-/.年년] ?(\d{1,2}) ?[-/.月월] ?(\d{1,2})[.日일]?$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d{1,2})[-/. ] ?(\d{1,2})[-/. ] ?(\d{4}|\d\d)$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const SERIAL = /^[1-6]\d{4}([.,]\d+)?$/;
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);
const DAYS_UNTIL_1904 = 1462;
const DAY = 86_400_000;

/** The time is cut off as written: converting it to a zone could move the day. */
function withoutTime(text: string): string {
  return text.normalize('NFKC').replace(TIME, '').replace(WEEKDAY, '');
}

function dateOf(year: string, month: string | number, day: string): CalendarDate | undefined {
  let fullYear = Number(year);
  if (year.length === 2) fullYear += 2000 + fullYear > new Date().getFullYear() + 5 ? 1900 : 2000;
  const date = `${fullYear}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isCalendarDate(date) && Movie.RELEASED.includes(fullYear) ? date : undefined;
}

/** "9 March 2019", "Mar 9th, 2019", "09-Mar-19" or "9 de marzo de 2019". */
function parseWithMonthName(text: string): CalendarDate | undefined {
  const plain = text.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b|г\.$/gi, ' ');
  const words = plain.match(/\p{L}+/gu) ?? [];
  const numbers = plain.match(/\d+/g) ?? [];
  if (words.length !== 1 || numbers.length !== 2) return undefined;
  const [day, year] = numbers[0].length === 4 ? [numbers[1], numbers[0]] : numbers;
  // "Dec 24-25" and "12-14 March" are spans of days, with no year.
  if (year.length < 4 && !/\d\P{L}*\p{L}+\P{L}*\d|[,'’] ?\d\d$/u.test(plain)) return undefined;
  const month = monthNamed(words[0]);
  return month ? dateOf(year, month, day) : undefined;
}

/** A count of days or seconds names no zone, so its day is the one in UTC. */
function parseCounted(text: string): CalendarDate | undefined {
  const dayOf = (time: number): CalendarDate => new Date(time).toISOString().slice(0, 10);
  if (SERIAL.test(text)) return dayOf(SERIAL_EPOCH + parseInt(text) * DAY);
  if (TICKS.test(text)) return dayOf(TICKS_EPOCH + Number(text.slice(0, -4)));
  const seconds = UNIX_TIME.exec(text)?.[1];
  return seconds && dayOf(Number(seconds) * 1000);
}

/** A day's number in a workbook that counts from 1904, as every other would write it. */
export function recountFrom1900(cell: string): string {
  return SERIAL.test(cell) ? String(parseInt(cell) + DAYS_UNTIL_1904) : cell;
}

export function isZeroTime(cell: string): boolean {
  return ZERO_TIME.test(cell);
}

/** Reads a whole date. Part of one, such as "March 2019", is none. */
export function parseDate(cell: string, order: DateOrder): CalendarDate | undefined {
  if (isCalendarDate(cell)) return cell >= '1870' && cell < '2201' ? cell : undefined;
  const text = withoutTime(cell);
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) {
    const [year, month, day] = yearFirst.slice(yearFirst[1] ? 1 : 4);
    return dateOf(year, month, day);
  }
  const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year) return order === 'day' ? dateOf(year, second, first) : dateOf(year, first, second);
  return parseCounted(text) ?? parseWithMonthName(text);
}

/** Several dates in one cell, or one. */
export function parseDates(cell: string, order: DateOrder): CalendarDate[] | undefined {
  const single = parseDate(cell, order);
  if (single) return [single];
  // Notion writes a span with an arrow. A viewing has the day on which it ended.
  if (cell.includes(' → ')) return parseDates(cell.slice(cell.lastIndexOf('→') + 2), order);
  for (const separator of [/\s*[;|\n]\s*/, /\s*,\s*/]) {
    const dates = cell.split(separator).map((part) => parseDate(part, order));
    if (dates.every((date) => date !== undefined)) return [...new Set(dates)];
  }
  return undefined;
}

/**
 * What a whole column says about its order. It is 'unknown' if no date settles it or dates
 * contradict each other, and null if the order makes no difference.
 */
export function guessDateOrder(cells: Iterable<string>): DateOrder | 'unknown' | null {
  const seen = new Set<DateOrder | 'unknown'>();
  for (const cell of cells) {
    if (isCalendarDate(cell)) continue;
    const [dayFirst, monthFirst] = [parseDates(cell, 'day'), parseDates(cell, 'month')];
    if (String(dayFirst) === String(monthFirst)) continue;
    seen.add(!monthFirst ? 'day' : !dayFirst ? 'month' : 'unknown');
  }
  if (seen.has('day') !== seen.has('month')) return seen.has('day') ? 'day' : 'month';
  return seen.size ? 'unknown' : null;
}

/** A year, or the year in a date or a span. `more` says that the cell held more than the year. */
export function parseYear(
  cell: string,
  mayBeSerial = false,
): { year: number; more: boolean } | undefined {
  // Among years, 19955 is a slip of the finger, not a spreadsheet's number for a day in 1954.
  if (!mayBeSerial && parseCounted(cell)) return undefined;
  // As in "2000-09-29(Hong Kong)", where the place of release follows its date.
  const dated = /^(\d{4}[\d/.-]*) ?[(（]\D+[)）]/.exec(cell)?.[1];
  const found = dated && parseYear(dated);
  if (found) return { ...found, more: true };
  const whole = parseWhole(cell.replace(/^[([](.*)[)\]]$|年$/, '$1'));
  if (whole !== undefined && Movie.RELEASED.includes(whole)) return { year: whole, more: false };
  const date = parseDate(cell, 'day') ?? parseDate(cell, 'month');
  const [, named = '', last] = /^(\p{L}+|\d\d?)[-/. ]+(\d{4})$/u.exec(cell) ?? [];
  const isMonth = Number(named) <= 12 || monthNamed(named);
  const year = Number(
    date?.slice(0, 4) ??
      /^\(?(\d{4}) ?[-–—/] ?(\d{2,4}|present)?\)?$/.exec(cell)?.[1] ??
      (isMonth && last),
  );
  return Movie.RELEASED.includes(year) ? { year, more: true } : undefined;
}
