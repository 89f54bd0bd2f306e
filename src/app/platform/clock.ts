import { Service } from '@angular/core';

/** The day that the user's own wall calendar shows at `moment`, as `YYYY-MM-DD`. */
export function calendarDateOf(moment: Date): string {
  const twoDigits = (value: number): string => String(value).padStart(2, '0');
  return `${moment.getFullYear()}-${twoDigits(moment.getMonth() + 1)}-${twoDigits(moment.getDate())}`;
}

/** The time, by injection, so that a test can choose it. */
@Service()
export class Clock {
  now(): Date {
    return new Date();
  }

  today(): string {
    return calendarDateOf(this.now());
  }
}
