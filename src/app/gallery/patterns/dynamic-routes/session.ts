import { signal } from '@angular/core';
import { RouteGrants } from '@kit/dynamic-routes/dynamic-routes';
import { SlowWorker } from '@kit/promises/slow-worker';
import { EventLog } from '../../widgets/event-log';

/** What the server sends for each account. */
export const ANSWERS: Record<string, string> = {
  Writer: '{ "roles": ["writer"] }',
  Manager: '{ "roles": ["writer", "accountant"] }',
  Visitor: '{ "roles": [] }',
  'Broken server': '<h1>502 Bad Gateway</h1>',
};

/** The signed-in user's roles. */
export class Session implements RouteGrants {
  readonly account = signal('Writer');
  readonly received = signal('');
  private readonly roles = signal<readonly string[]>([]);

  constructor(
    private readonly server: SlowWorker,
    private readonly log: EventLog,
  ) {}

  async load(): Promise<void> {
    this.log.add('asking for the roles');
    try {
      this.received.set(await this.server.work(ANSWERS[this.account()], 300));
      const { roles } = JSON.parse(this.received()) as { roles: string[] };
      this.log.add(`roles: ${roles.join(', ') || 'none'}`);
      this.roles.set(roles);
    } catch {
      // The app still starts, with only what is open to all.
      this.log.add('the roles could not be read, so none is granted', 'bad');
      this.roles.set([]);
    }
  }

  grants(role: string): boolean {
    return this.roles().includes(role);
  }
}
