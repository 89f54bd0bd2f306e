import { inject, Service, signal } from '@angular/core';
import { RELOAD } from '../../platform/reload';
import { describeError, needsReload } from './describe-error';

export interface ToastAction {
  readonly label: string;
  readonly run: () => unknown;
}

export interface Toast {
  readonly id: number;
  readonly kind: 'news' | 'error';
  readonly text: string;
  readonly action?: ToastAction;
}

const MOST_AT_ONCE = 3;

/** Short messages that float above every page. */
@Service()
export class Toasts {
  private readonly reload = inject(RELOAD);
  private readonly shown = signal<readonly Toast[]>([]);
  private lastId = 0;

  readonly all = this.shown.asReadonly();

  show(text: string, action?: ToastAction): void {
    this.add({ kind: 'news', text, action });
  }

  /** Stays until it is dismissed. */
  error(error: unknown, action?: ToastAction): void {
    action = needsReload(error) ? { label: 'Reload', run: this.reload } : action;
    this.add({ kind: 'error', text: describeError(error), action });
  }

  undoable(text: string, undo: () => Promise<void>): void {
    this.show(text, { label: 'Undo', run: () => undo().then(() => this.show('Undone.')) });
  }

  /** Runs a toast's action. If that fails, it is offered again beside the cause. */
  async act(toast: Toast): Promise<void> {
    this.dismiss(toast);
    try {
      await toast.action?.run();
    } catch (error) {
      this.error(error, toast.action);
    }
  }

  dismiss(toast: Toast): void {
    this.shown.update((toasts) => toasts.filter((other) => other !== toast));
  }

  clear(): void {
    this.shown.set([]);
  }

  private add(toast: Omit<Toast, 'id'>): void {
    this.shown.update((toasts) => {
      // A repeat replaces its twin, unless that offers an Undo of its own.
      const others = toasts.filter(
        ({ kind, text, action }) => text !== toast.text || (kind === 'news' && action),
      );
      if (others.length === MOST_AT_ONCE) {
        // Plain news makes room before an error or an Undo does.
        const plain = others.findIndex(({ kind, action }) => kind === 'news' && !action);
        others.splice(Math.max(plain, 0), 1);
      }
      return [...others, { ...toast, id: ++this.lastId }];
    });
  }
}
