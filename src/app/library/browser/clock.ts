import { Service } from '@angular/core';
import { CalendarDate, calendarDateOf } from '../../domain/calendar-date';

/** The time, by injection, so that a test can choose it. */
@Service()
export class Clock {
  now(): Date {
    return new Date();
  }

  today(): CalendarDate {
    return calendarDateOf(this.now());
  }
}
