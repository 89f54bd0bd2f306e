import { CalendarDate } from '../calendar-date';
import { Origin } from './provenance';

/** TMDB's terms allow a copy for six months at most. */
const TMDB_DAYS = 180;

/** The first day whose copies from TMDB may still be kept. */
export function oldestKept(today: CalendarDate): CalendarDate {
  return new Date(Date.parse(today) - TMDB_DAYS * 86_400_000).toISOString().slice(0, 10);
}

export function hasExpired({ source, date }: Origin, today: CalendarDate): boolean {
  return source === 'tmdb' && date < oldestKept(today);
}
