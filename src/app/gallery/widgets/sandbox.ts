import { LocationStrategy } from '@angular/common';
import {
  afterNextRender,
  ApplicationConfig,
  ApplicationRef,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  input,
  Type,
  viewChild,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { ResolveEnd, Router } from '@angular/router';
import { nextTask } from '../../kit/list-and-store/list/slices';
import { EventLog } from './event-log';
import { logRouterEvent } from './log-router-events';
import { MemoryHistory } from './memory-history';

/** A small browser window that runs a second Angular application, with a real router of its own. */
@Component({
  selector: 'app-sandbox',
  host: { role: 'group', 'aria-label': 'Demo app' },
  template: `
    <form [hidden]="!hasAddressBar()" (submit)="$event.preventDefault(); open(address.value)">
      <button
        type="button"
        class="button small quiet"
        aria-label="Back"
        [attr.aria-disabled]="!history.canGoBack()"
        (click)="history.back()"
      >
        <span class="icon icon-left"></span>
      </button>
      <input
        #address
        aria-label="Address"
        autocapitalize="off"
        spellcheck="false"
        [value]="history.url()"
      />
      <button class="button small">Load</button>
    </form>
    <div #screen class="screen" tabindex="-1"></div>
  `,
  styleUrl: './sandbox.css',
})
export class Sandbox {
  readonly root = input.required<Type<unknown>>();
  readonly providers = input.required<ApplicationConfig['providers']>();
  readonly log = input.required<EventLog>();
  readonly hasAddressBar = input(true);

  protected readonly history = new MemoryHistory();
  private readonly screen = viewChild.required<ElementRef<HTMLElement>>('screen');
  private readonly address = viewChild.required<ElementRef<HTMLInputElement>>('address');
  private running?: Promise<ApplicationRef>;

  constructor() {
    afterNextRender(() => void this.open('/'));
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  /** Starts the application afresh at an address, as a deep link or a reload would. */
  async open(address: string): Promise<void> {
    const url = address.trim().replace(/^\/*/, '/');
    if (url !== this.history.url()) this.history.pushState(null, '', url);
    this.address().nativeElement.value = url;
    this.stop();
    this.log().add(`starting the app at ${url}`);

    const screen = this.screen().nativeElement;
    screen.replaceChildren();
    const providers = [...this.providers(), { provide: LocationStrategy, useValue: this.history }];
    // Otherwise the first start would lengthen the task that renders the page around it.
    const starting = (this.running = nextTask().then(() => createApplication({ providers })));
    const app = await starting;
    if (starting !== this.running) return;

    app.injector.get(Router).events.subscribe((event) => {
      logRouterEvent(event, this.log());
      // A routed page takes its focused button with it when it goes.
      if (event instanceof ResolveEnd && screen.querySelector('router-outlet + :focus-within')) {
        screen.focus();
      }
    });
    app.bootstrap(this.root(), screen.appendChild(screen.ownerDocument.createElement('div')));
  }

  /** Goes to an address within the running application, as a link would. */
  async navigate(url: string): Promise<void> {
    await (await this.running)?.injector.get(Router).navigateByUrl(url);
  }

  /** Has the router run its guards again for the address it is on. */
  async matchAgain(): Promise<void> {
    const router = (await this.running)?.injector.get(Router);
    await router?.navigateByUrl(this.history.url(), {
      onSameUrlNavigation: 'reload',
      replaceUrl: true,
    });
  }

  private stop(): void {
    void this.running?.then((app) => app.destroy());
    this.running = undefined;
  }
}
