import { Component, input } from '@angular/core';
import { EventLog } from './event-log';

/** Its height is `--log-height`. */
@Component({
  selector: 'app-event-log',
  template: `
    <p class="eyebrow" aria-hidden="true">{{ label() }}</p>
    <div class="panel" role="log" tabindex="0" [attr.aria-label]="label()">
      <ol class="plain-list">
        @for (entry of log().entries(); track $index) {
          <li [attr.data-tone]="entry.tone">
            <span class="time" aria-hidden="true">{{ (entry.time / 1000).toFixed(2) }} s </span>
            <span>{{ entry.text }}</span>
          </li>
        } @empty {
          <li class="empty">{{ empty() }}</li>
        }
      </ol>
    </div>
  `,
  styleUrl: './panel.css',
  styles: `
    /* A reversed column stays scrolled to its end as entries arrive. */
    .panel {
      display: flex;
      flex-direction: column-reverse;
      height: var(--log-height, 11rem);
    }
    ol {
      margin-bottom: auto;
    }
    li {
      display: flex;
      gap: 0.75rem;
    }
    .time {
      flex: none;
      color: var(--muted);
    }
    [data-tone='good'] {
      color: var(--success);
    }
    [data-tone='bad'] {
      color: var(--danger);
    }
  `,
})
export class EventLogView {
  readonly log = input.required<EventLog>();
  readonly label = input('Event log');
  readonly empty = input('Nothing has happened yet.');
}
