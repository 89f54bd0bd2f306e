import { ApplicationRef, Component, computed, inject, signal } from '@angular/core';
import { form, FormField } from '@angular/forms/signals';
import { Clock } from '@platform/clock';
import { Toasts } from '@ui/messages/toasts';
import { SavedAccount } from '../../data/sync/saved-account';
import { NO_ACCOUNT } from '../../data/sync/server/account';
import { Problem } from '../../data/sync/server/problems';
import { Sync } from '../../data/sync/sync';
import { SyncStatus } from '../../data/sync/sync-status';
import { StatusLine, statusLine } from './status-line';

@Component({
  selector: 'app-connection-form',
  imports: [FormField],
  templateUrl: './connection-form.html',
  styles: `
    form {
      --gap: 1rem;
    }

    button {
      flex: auto;
    }

    .notice {
      overflow-wrap: anywhere;
    }
  `,
})
export class ConnectionForm {
  private readonly application = inject(ApplicationRef);
  private readonly status = inject(SyncStatus);
  private readonly clock = inject(Clock);
  private readonly toasts = inject(Toasts);
  private readonly account = signal(NO_ACCOUNT);
  /** Why the last attempt to connect failed. */
  private readonly refusal = signal<Problem | null>(null);

  protected readonly sync = inject(Sync);
  protected readonly fields = form(this.account);
  protected readonly isConnecting = signal(false);

  protected readonly line = computed((): StatusLine => {
    const refusal = this.refusal();
    if (this.isConnecting()) return { text: 'Connecting…' };
    if (refusal) return { text: `Could not connect. ${refusal.message}`, tone: 'error' };
    return statusLine(this.status.state(), this.sync.isConnected(), this.clock.now());
  });

  constructor() {
    inject(SavedAccount)
      .read()
      .then((saved) => this.account.update((typed) => (typed === NO_ACCOUNT ? saved : typed)))
      // Connecting fails for the same reason, and tells it.
      .catch(() => undefined);
  }

  protected async connect(event: Event): Promise<void> {
    event.preventDefault();
    if (this.isConnecting()) return;
    this.isConnecting.set(true);
    const { address, user, password } = this.account();
    this.refusal.set(await this.sync.connect({ address, user: user.trim(), password }));
    this.isConnecting.set(false);
  }

  protected syncNow(): void {
    if (!this.sync.isConnected()) return;
    this.refusal.set(null);
    this.sync.syncNow();
    // Whoever reads the status right after the press must not find the last round's "Synced".
    this.application.tick();
  }

  protected async disconnect(): Promise<void> {
    if (!this.sync.isConnected()) return;
    this.refusal.set(null);
    this.fields.password().value.set('');
    await this.sync.disconnect().catch((error: unknown) => this.toasts.error(error));
  }
}
