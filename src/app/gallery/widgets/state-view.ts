import { Component, computed, input } from '@angular/core';

/** Shows text as it is, and any other value as JSON. Pass a new object to show a change. */
@Component({
  selector: 'app-state-view',
  template: `
    <p class="eyebrow" aria-hidden="true">{{ label() }}</p>
    <pre class="panel" role="group" tabindex="0" [attr.aria-label]="label()">{{ text() }}</pre>
  `,
  styleUrl: './panel.css',
  styles: `
    .panel {
      max-height: 26rem;
      white-space: pre-wrap;
    }
  `,
})
export class StateView {
  readonly label = input.required<string>();
  readonly value = input.required<unknown>();

  protected readonly text = computed(() => {
    const value = this.value();
    return typeof value === 'string' ? value : JSON.stringify(value, null, 2);
  });
}
