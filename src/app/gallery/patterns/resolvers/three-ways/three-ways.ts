import {
  afterNextRender,
  Component,
  ErrorHandler,
  inject,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import { EventLog } from '@gallery/widgets/event-log';
import { Sandbox } from '@gallery/widgets/sandbox';
import { Backend, MOODS } from '../backend';
import { Home } from './home';
import { WithDefer } from './with-defer';
import { RESOLVER_PROVIDERS, ResolverApp } from './with-resolver';
import { WithResource } from './with-resource';

/** Opens one page three ways at once, against the same service. */
@Component({
  selector: 'app-three-ways',
  imports: [Home, Sandbox, WithDefer, WithResource],
  host: { class: 'stack' },
  templateUrl: './three-ways.html',
  styleUrl: './three-ways.css',
})
export class ThreeWays {
  private readonly injector = inject(Injector);
  private readonly sandbox = viewChild.required(Sandbox);

  protected readonly moods = MOODS;
  protected readonly log = new EventLog();
  protected readonly backend = new Backend(this.log);
  protected readonly app = ResolverApp;
  protected readonly providers = [
    RESOLVER_PROVIDERS,
    { provide: Backend, useValue: this.backend },
    // The failure page already shows the error, which the reader asked for.
    {
      provide: ErrorHandler,
      useValue: { handleError: (error: unknown) => this.log.add(String(error), 'bad') },
    },
  ];
  protected readonly isOpen = signal(false);

  protected async open(): Promise<void> {
    // Each run starts from the home page.
    this.isOpen.set(false);
    await this.sandbox().navigate('/');
    await new Promise<void>((resolve) => afterNextRender(resolve, { injector: this.injector }));
    this.isOpen.set(true);
    await this.sandbox().navigate('/greeting');
  }
}
