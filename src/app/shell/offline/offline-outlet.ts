import { DestroyRef, Directive, inject, output, ViewContainerRef } from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';
import { filter, take } from 'rxjs';

// Storing the app is a hundred requests, and the first page has its own to finish.
const PAUSE_MS = 1000;

/**
 * Brings in the service worker and its notice once the first page is there, so that they do not
 * compete with it.
 */
@Directive({ selector: '[appOfflineOutlet]' })
export class OfflineOutlet {
  /** The notice is going, and its buttons with it. */
  readonly leaving = output();

  private readonly container = inject(ViewContainerRef);
  private readonly destroyRef = inject(DestroyRef);

  constructor() {
    inject(Router)
      .events.pipe(
        filter((event) => event instanceof NavigationEnd),
        take(1),
      )
      .subscribe(() => setTimeout(() => void this.load(), PAUSE_MS));
  }

  private async load(): Promise<void> {
    // The app works without it, and the next visit tries again.
    const file = await import('./update-notice').catch(() => null);
    if (!file || this.destroyRef.destroyed) return;
    const { instance } = this.container.createComponent(file.UpdateNotice);
    instance.leaving.subscribe(() => this.leaving.emit());
  }
}
