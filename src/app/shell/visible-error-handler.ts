import { ErrorHandler, inject, Injector, Service } from '@angular/core';
import { NavigationFailure } from '../kit/resolvers/navigation-failure';
import { describeError } from '../ui/messages/describe-error';
import { Toasts } from '../ui/messages/toasts';

/** Tells the user of any error or rejection that nothing else caught. */
@Service({ autoProvided: false })
export class VisibleErrorHandler implements ErrorHandler {
  private readonly toasts = inject(Toasts);
  private readonly injector = inject(Injector);

  handleError(error: unknown): void {
    // The failure page explains this one. Asked for late, as the router is made after this handler.
    if (this.injector.get(NavigationFailure).isReporting()) return;
    const text = describeError(error);
    // Browsers raise this when they put off a resize by one frame. Nothing has gone wrong.
    if (text.includes('ResizeObserver loop')) return;
    console.error('Unhandled:', error);

    // The error may come from a template, where no signal can be written. Showing it renders again,
    // which may throw it again, so one that is already shown is left alone.
    queueMicrotask(() => {
      if (!this.toasts.all().some((toast) => toast.text === text)) this.toasts.error(error);
    });
  }
}
