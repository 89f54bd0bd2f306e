import { Clipboard } from '@angular/cdk/clipboard';
import { Component, inject, input, linkedSignal } from '@angular/core';
import { isLive } from '../widgets/is-live';

@Component({
  selector: 'app-copy-button',
  template: `
    <span class="hint" aria-live="polite">{{ result() }}</span>
    <button
      type="button"
      class="button small"
      [attr.aria-label]="'Copy ' + what()"
      [disabled]="!isLive"
      (click)="copy()"
      (blur)="result.set('')"
    >
      Copy
    </button>
  `,
  styles: ':host { display: flex; flex: none; align-items: center; gap: 0.5rem; }',
})
export class CopyButton {
  readonly text = input.required<string>();
  /** Finishes the button's name, "Copy …". */
  readonly what = input.required<string>();

  private readonly clipboard = inject(Clipboard);

  protected readonly isLive = isLive();
  protected readonly result = linkedSignal({ source: this.text, computation: () => '' });

  protected copy(): void {
    this.result.set(this.clipboard.copy(this.text()) ? 'Copied' : 'The browser refused to copy');
  }
}
