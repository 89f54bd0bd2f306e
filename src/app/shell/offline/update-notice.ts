import { Component, DOCUMENT, inject, output, signal } from '@angular/core';
import { RELOAD } from '../../platform/reload';
import { SERVICE_WORKER } from './service-worker';

const MESSAGES = {
  ready: 'A new version of Reelbook is ready.',
  broken:
    'This version of Reelbook is no longer complete, and needs an update. Your library is safe.',
  unsaved: 'This page has unsaved changes. Save or discard them, and then update.',
};

/** Offers a new version once the service worker has all of it. It never reloads unasked. */
@Component({
  selector: 'app-update-notice',
  template: `
    @if (state(); as state) {
      <div class="notice cluster">
        <p>{{ messages[state] }}</p>
        <button type="button" class="button small primary" (click)="update()">Update now</button>
        <button type="button" class="button small quiet" (click)="dismiss()">Later</button>
      </div>
    }
  `,
  styles: `
    .notice {
      padding-inline: var(--gutter);
      border-radius: 0;
    }

    p {
      flex: auto;
    }
  `,
  host: { 'aria-live': 'polite', '(document:visibilitychange)': 'check()' },
})
export class UpdateNotice {
  /** The notice is going, and its buttons with it. */
  readonly leaving = output();

  private readonly document = inject(DOCUMENT);
  private readonly reload = inject(RELOAD);
  private readonly worker = inject(SERVICE_WORKER);

  protected readonly messages = MESSAGES;
  protected readonly state = signal<keyof typeof MESSAGES | null>(null);

  // The notice lives as long as the app, so these subscriptions need no end.
  constructor() {
    this.worker?.versionUpdates.subscribe(({ type }) => {
      if (type === 'VERSION_READY') this.state.set('ready');
    });
    this.worker?.unrecoverable.subscribe(() => this.state.set('broken'));
    this.check();
  }

  /** An installed app can stay open for weeks. A check that fails is simply made again later. */
  protected check(): void {
    if (!this.document.hidden) this.worker?.checkForUpdate().catch(() => undefined);
  }

  protected update(): void {
    // Whatever has unsaved work cancels this event. Not every browser would ask on a real reload.
    const rehearsal = new Event('beforeunload', { cancelable: true });
    if (this.document.defaultView?.dispatchEvent(rehearsal)) this.reload();
    else this.state.set('unsaved');
  }

  protected dismiss(): void {
    this.state.set(null);
    this.leaving.emit();
  }
}
