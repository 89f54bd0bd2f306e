import { Component, computed, inject } from '@angular/core';
import { Calculator } from '@kit/small-classes/calculator';
import { GradeBook } from '@kit/small-classes/grade-book';
import { StateView } from '../../widgets/state-view';

/** Knows that there is a calculator, and not which. */
@Component({
  selector: 'app-report-card',
  imports: [StateView],
  host: { class: 'stack' },
  template: `
    <p class="verdict" role="status" aria-label="Report card">
      @if (summary().figures; as figures) {
        <strong>{{ figures.letter }}</strong> Average {{ figures.average.toFixed(1) }}, from
        {{ figures.lowest }} to {{ figures.highest }}
      } @else {
        No grades to work on.
      }
    </p>
    <app-state-view label="The frozen summary" [value]="summary()" />
  `,
  styles: `
    .verdict {
      display: flex;
      align-items: center;
      gap: 1rem;
      min-height: 3.5rem;
    }

    strong {
      color: var(--accent);
      font: 600 3.5rem/1 var(--serif);
    }
  `,
})
export class ReportCard {
  private readonly book = inject(GradeBook);
  private readonly calculator = inject(Calculator);

  protected readonly summary = computed(() =>
    this.calculator.summarize(this.book.grades(), this.book.best),
  );
}
