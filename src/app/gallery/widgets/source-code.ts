import { Component, computed, input, signal } from '@angular/core';
import type { highlight } from './highlight';
import { whenVisible } from '../../platform/when-visible';

/** Shows code at once, and colours it when it is seen and the highlighter has arrived. */
@Component({
  selector: 'app-source-code',
  host: { tabindex: '0', role: 'group', '[attr.aria-label]': 'label()' },
  template: `
    <code>
      @for (token of tokens(); track $index) {
        <span [attr.data-scope]="token.scope || null">{{ token.text }}</span>
      }
    </code>
  `,
  styleUrl: './source-code.css',
})
export class SourceCode {
  readonly label = input.required<string>();
  readonly text = input.required<string>();
  readonly extension = input('ts');

  private readonly highlighter = signal<typeof highlight>((text) => [{ text, scope: '' }]);

  protected readonly tokens = computed(() => this.highlighter()(this.text(), this.extension()));

  constructor() {
    whenVisible(() => {
      import('./highlight').then(
        ({ highlight }) => this.highlighter.set(highlight),
        // Code without colours is still code, so this is not worth a message.
        () => undefined,
      );
    });
  }
}
