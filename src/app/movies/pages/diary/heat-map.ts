import { Component, computed, input, linkedSignal, output } from '@angular/core';
import { Params, RouterLink } from '@angular/router';
import { countOf } from '../../domain/count-of';
import { Diary } from '../../domain/diary/build-diary';
import { daysOf, MONTH_NAMES, monthsOf, weekdayOf } from '../../domain/diary/calendar';

const HOTTEST = 3;

/**
 * A year's days, shaded by their viewings. A day is too small for a finger and 365 are too many for
 * the Tab key, so each month is one button. A mouse can still aim at a day within it.
 */
@Component({
  selector: 'app-heat-map',
  imports: [RouterLink],
  templateUrl: './heat-map.html',
  styleUrl: './heat-map.css',
  host: { role: 'group', 'aria-label': 'Calendar' },
})
export class HeatMap {
  readonly diary = input.required<Diary>();
  readonly params = input.required<Params>();
  /** A month or a day that has viewings. */
  readonly chosen = output<string>();

  protected readonly year = linkedSignal<readonly string[], string>({
    source: () => this.diary().years,
    computation: (years, last) => (last && years.includes(last.value) ? last.value : years[0]),
  });
  protected readonly months = computed(() =>
    monthsOf(this.year()).map((month, index) => {
      const name = MONTH_NAMES[index];
      const days = daysOf(month).map((date, day) => ({
        date,
        heat: Math.min(this.countIn(date), HOTTEST),
        title: `${day + 1} ${name}: ${this.amountIn(date)}`,
      }));
      return { month, name, days, firstWeekday: weekdayOf(days[0].date) };
    }),
  );
  protected readonly summary = computed(() => {
    const days = this.months().flatMap(({ days }) => days.filter(({ heat }) => heat));
    return `${this.amountIn(this.year())} on ${countOf(days.length, 'day')}`;
  });

  protected countIn(period: string): number {
    return this.diary().places.get(period)?.count ?? 0;
  }

  protected amountIn(period: string): string {
    return countOf(this.countIn(period), 'viewing');
  }

  /** The next year with viewings: 1 is earlier, and -1 later. */
  protected neighbour(step: number): string | undefined {
    const { years } = this.diary();
    return years[years.indexOf(this.year()) + step];
  }

  protected choose(month: string, event: MouseEvent): void {
    const day = (event.target as HTMLElement).dataset['date'];
    const isAimed = (event as PointerEvent).pointerType !== 'touch';
    if (this.countIn(month)) this.chosen.emit(day && isAimed && this.countIn(day) ? day : month);
  }
}
