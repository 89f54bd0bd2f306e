import { CalendarDate, isCalendarDate } from '../calendar-date';

// `toLocaleDateString` is too slow to call for each day of a year, or each row of a scroll.
export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
export const WEEKDAY_NAMES = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** From 0 for Monday to 6 for Sunday. */
export function weekdayOf(date: CalendarDate): number {
  return (new Date(date).getUTCDay() + 6) % 7;
}

/** "March 2024", for a month or any day in it. */
export function nameMonth(period: string): string {
  return `${MONTH_NAMES[+period.slice(5, 7) - 1]} ${period.slice(0, 4)}`;
}

export function monthsOf(year: string): string[] {
  return Array.from({ length: 12 }, (_, index) => `${year}-${twoDigits(index + 1)}`);
}

export function daysOf(month: string): CalendarDate[] {
  const days = Array.from({ length: 31 }, (_, index) => `${month}-${twoDigits(index + 1)}`);
  return days.filter(isCalendarDate);
}

export function daysBefore(date: CalendarDate, days: number): CalendarDate {
  const moment = new Date(date);
  moment.setUTCDate(moment.getUTCDate() - days);
  return moment.toISOString().slice(0, 10);
}
