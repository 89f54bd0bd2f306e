import { Component, inject } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideDynamicRoutes } from '@kit/dynamic-routes/dynamic-routes';
import { SlowWorker } from '@kit/promises/slow-worker';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { Sandbox } from '../../widgets/sandbox';
import { StateView } from '../../widgets/state-view';
import { DemoApp, routes } from './demo-app';
import { ANSWERS, Session } from './session';

@Component({
  selector: 'app-dynamic-routes-demo',
  imports: [EventLogView, Sandbox, StateView],
  template: `
    <div class="columns">
      <div class="stack">
        <label class="field">
          <span>Account</span>
          <select #account (change)="switchTo(account.value)">
            @for (name of accounts; track name) {
              <option>{{ name }}</option>
            }
          </select>
        </label>
        <app-sandbox #sandbox [root]="app" [providers]="providers" [log]="log" />
        <p>
          <button type="button" class="button" (click)="sandbox.open('/billing')">
            Follow a deep link to /billing
          </button>
        </p>
      </div>
      <div class="stack">
        <app-state-view label="From the server" [value]="session.received() || 'Nothing yet.'" />
        <app-event-log [log]="log" />
      </div>
    </div>
  `,
  styles: `
    app-event-log {
      flex: 1;
    }
  `,
})
export class DynamicRoutesDemo {
  protected readonly accounts = Object.keys(ANSWERS);
  protected readonly log = new EventLog();
  protected readonly session = new Session(inject(SlowWorker), this.log);
  protected readonly app = DemoApp;
  protected readonly providers = [provideRouter(routes), provideDynamicRoutes(() => this.session)];

  protected switchTo(account: string): void {
    this.session.account.set(account);
    void this.session.load();
  }
}
