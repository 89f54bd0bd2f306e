import { Component, ErrorHandler } from '@angular/core';
import {
  provideRouter,
  withComponentInputBinding,
  withNavigationErrorHandler,
} from '@angular/router';
import { showFailurePage } from '@kit/resolvers/navigation-failure';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { Sandbox } from '../../widgets/sandbox';
import { Backend, MOODS } from './backend';
import { DemoApp } from './demo-app';
import { routes } from './demo-routes';

@Component({
  selector: 'app-resolvers-demo',
  imports: [EventLogView, Sandbox],
  template: `
    <div class="columns">
      <div class="stack">
        <label class="field">
          <span>The greeting service</span>
          <select #mood (change)="backend.mood.set(mood.value)">
            @for (each of moods; track each) {
              <option>{{ each }}</option>
            }
          </select>
        </label>
        <app-sandbox #sandbox [root]="app" [providers]="providers" [log]="log" />
        <p>
          <button type="button" class="button" (click)="sandbox.open('/two')">
            Follow a deep link to /two
          </button>
        </p>
      </div>
      <app-event-log [log]="log" />
    </div>
  `,
})
export class ResolversDemo {
  protected readonly moods = MOODS;
  protected readonly log = new EventLog();
  protected readonly backend = new Backend(this.log);
  protected readonly app = DemoApp;
  protected readonly providers = [
    provideRouter(routes, withComponentInputBinding(), withNavigationErrorHandler(showFailurePage)),
    { provide: Backend, useValue: this.backend },
    {
      provide: ErrorHandler,
      useValue: {
        handleError: (error: unknown) => this.log.add(`ErrorHandler got ${String(error)}`, 'bad'),
      },
    },
  ];
}
