import { Component, computed, inject, input, signal, viewChild } from '@angular/core';
import { Params, RouterLink } from '@angular/router';
import { countOf } from '../../domain/count-of';
import { Diary, DiaryMonth, DiaryRow } from '../../domain/diary/build-diary';
import { nameMonth, WEEKDAY_NAMES, weekdayOf } from '../../domain/diary/calendar';
import { DiaryEntry } from '../../domain/statistics/diary';
import { VirtualRow } from '@kit/multi-filter/virtual-rows/virtual-row';
import { VirtualRows } from '@kit/multi-filter/virtual-rows/virtual-rows';
import { Authorizer } from '@kit/policies/authorizer';
import { ViewingLog } from '../../widgets/log/viewing-log';
import { MovieLine } from '../../widgets/movie-line';
import { TextSheet } from '../../widgets/text-sheet';

/** The viewings under their months. A heading is a row like any other, so all are one height. */
@Component({
  selector: 'app-diary-rows',
  imports: [MovieLine, RouterLink, TextSheet, VirtualRow, VirtualRows],
  templateUrl: './diary-rows.html',
  styleUrls: ['../../widgets/line-rows.css', './diary-rows.css'],
})
export class DiaryRows {
  readonly diary = input.required<Diary>();
  readonly params = input.required<Params>();

  private readonly authorizer = inject(Authorizer);
  private readonly rows = viewChild.required(VirtualRows);

  protected readonly log = inject(ViewingLog);
  protected readonly mayEdit = computed(() => this.authorizer.allows('edit'));
  protected readonly reading = signal<DiaryEntry | null>(null);
  protected readonly countOf = countOf;
  protected readonly nameMonth = nameMonth;

  /** Goes to a month or a day. */
  show(period: string): void {
    const rows = this.rows();
    rows.activate(this.diary().places.get(period)?.row ?? 0);
    rows.focus(0);
    rows.scrollTo(rows.active());
  }

  protected isHeading(row: DiaryRow): row is DiaryMonth {
    return 'month' in row;
  }

  protected weekdayOf(date: string): string {
    return WEEKDAY_NAMES[weekdayOf(date)];
  }

  protected dayOf({ viewing: { date } }: DiaryEntry): string {
    return date ? `${+date.slice(8)} ${nameMonth(date)}` : 'Date unknown';
  }
}
