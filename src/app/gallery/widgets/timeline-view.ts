import { Component, computed, input } from '@angular/core';
import { Span } from '../../kit/promises/timeline';
import { oneLine } from './one-line';

/** Draws the spans of a `Timeline` as bars on one scale. */
@Component({
  selector: 'app-timeline',
  template: `
    <p class="eyebrow" aria-hidden="true">{{ label() }}</p>
    <ol class="panel plain-list" [attr.aria-label]="label()">
      @for (bar of bars(); track $index) {
        <li [attr.data-state]="bar.state">
          <b>{{ bar.label }}&ngsp;</b>
          <span class="outcome">{{ bar.outcome }}&ngsp;</span>
          <span class="muted">{{ bar.times }}</span>
          <span class="track">
            <span class="bar" [style.left.%]="bar.left" [style.width.%]="bar.width"></span>
          </span>
        </li>
      } @empty {
        <li class="empty">{{ empty() }}</li>
      }
    </ol>
  `,
  styleUrls: ['./panel.css', './timeline-view.css'],
})
export class TimelineView {
  readonly spans = input.required<readonly Span[]>();
  readonly label = input('Timeline');
  readonly empty = input('Nothing has run yet.');
  /** The least number of milliseconds across, so that bars hold still while a run goes on. */
  readonly scale = input(1);

  protected readonly bars = computed(() => {
    const spans = this.spans();
    const scale = Math.max(1, this.scale(), ...spans.map(({ start, end }) => end ?? start * 1.25));
    return spans.map(({ label, state, start, end, result }) => ({
      label,
      state,
      outcome: state === 'fulfilled' && result !== undefined ? `→ ${oneLine(result)}` : state,
      times: `${Math.round(start)}–${end === null ? '…' : Math.round(end)} ms`,
      left: (start / scale) * 100,
      width: (((end ?? scale) - start) / scale) * 100,
    }));
  });
}
