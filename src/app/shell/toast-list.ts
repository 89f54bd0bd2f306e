import { Component, inject, output } from '@angular/core';
import { Toast, Toasts } from '../ui/messages/toasts';

@Component({
  selector: 'app-toast-list',
  host: { role: 'region', 'aria-label': 'Messages', 'aria-live': 'polite' },
  template: `
    @for (toast of toasts.all(); track toast.id) {
      <div class="toast" [class]="toast.kind" [class.has-action]="toast.action">
        <p [attr.role]="toast.kind === 'error' ? 'alert' : null">{{ toast.text }}</p>
        @if (toast.action; as action) {
          <button type="button" class="button small quiet" (click)="act(toast, $event)">
            {{ action.label }}
          </button>
        }
        <button
          type="button"
          class="button small quiet close"
          aria-label="Dismiss"
          (click)="dismiss(toast, $event)"
        >
          <span class="icon icon-close"></span>
        </button>
        @if (toast.kind === 'news') {
          <span class="time-left" (animationend)="toasts.dismiss(toast)"></span>
        }
      </div>
    }
  `,
  styleUrl: './toast-list.css',
})
export class ToastList {
  protected readonly toasts = inject(Toasts);

  /** The button that has the focus is about to go. */
  readonly leaving = output();

  protected act(toast: Toast, event: Event): void {
    this.releaseFocus(event);
    void this.toasts.act(toast);
  }

  protected dismiss(toast: Toast, event: Event): void {
    this.releaseFocus(event);
    this.toasts.dismiss(toast);
  }

  private releaseFocus({ currentTarget }: Event): void {
    const button = currentTarget as Element;
    if (button === button.ownerDocument.activeElement) this.leaving.emit();
  }
}
