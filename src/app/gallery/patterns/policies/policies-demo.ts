import { Component, computed, Injector, signal } from '@angular/core';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { Authorizer } from '@kit/policies/authorizer';
import { User } from '@kit/policies/requirements';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { Sandbox } from '../../widgets/sandbox';
import { StateView } from '../../widgets/state-view';
import { ChainDemo } from './chain-demo';
import { DemoApp, routes } from './demo-app';
import { AGENT, CLERK, POLICIES, provideDemoPolicies } from './demo-policies';

@Component({
  selector: 'app-policies-demo',
  imports: [ChainDemo, EventLogView, Sandbox, StateView],
  host: { class: 'stack' },
  templateUrl: './policies-demo.html',
  styles: `
    h3 {
      margin-top: 1rem;
    }
  `,
})
export class PoliciesDemo {
  protected readonly users = [null, CLERK, AGENT];
  protected readonly user = signal<User | null>(null);
  protected readonly log = new EventLog();
  protected readonly app = DemoApp;
  protected readonly providers = [
    provideRouter(routes, withComponentInputBinding()),
    provideDemoPolicies(this.user),
  ];

  private readonly authorizer = Injector.create({
    providers: provideDemoPolicies(this.user),
  }).get(Authorizer);

  protected readonly groups = computed(() => {
    const list = (user: User | null): string => user?.groups.join(', ') ?? 'none';
    return `received: ${list(this.user())}\nkept:     ${list(this.authorizer.user())}`;
  });

  protected readonly answers = computed(() =>
    [...Object.keys(POLICIES), 'misspelt'].map((name) => `${name}: ${this.ask(name)}`).join('\n'),
  );

  private ask(policy: string): string {
    try {
      return this.authorizer.allows(policy) ? 'allowed' : 'refused';
    } catch (error) {
      return String(error);
    }
  }
}
