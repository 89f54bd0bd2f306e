import { afterNextRender, Directive, DOCUMENT, inject, Injector } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationSkipped, Router } from '@angular/router';

/**
 * Scrolls to the part of the page that the URL names, and moves the focus there. The router's own
 * anchor scrolling would add to the first bundle, and compete with the shell's scrolling.
 */
@Directive({ selector: '[appFollowFragment]' })
export class FollowFragment {
  private readonly document = inject(DOCUMENT);
  private readonly router = inject(Router);
  private readonly injector = inject(Injector);

  constructor() {
    const arrival = this.router.currentNavigation() ?? this.router.lastSuccessfulNavigation();
    // After Back, the shell returns to where the reader was.
    if (arrival?.trigger !== 'popstate') this.follow();

    this.router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      // A demo that changes the query keeps the fragment, and its reader stays at the demo.
      if (this.router.currentNavigation()?.extras.scroll === 'manual') return;
      const isWithinPage = event instanceof NavigationEnd && event.id !== arrival?.id;
      if (isWithinPage || event instanceof NavigationSkipped) this.follow();
    });
  }

  private follow(): void {
    afterNextRender(
      () => {
        const { fragment } = this.router.parseUrl(this.router.url);
        const target = fragment && this.document.getElementById(fragment);
        if (!target) return;
        target.scrollIntoView();
        const heading = target.querySelector<HTMLElement>('h2, h3') ?? target;
        heading.tabIndex = -1;
        // It is no control, so a ring would only look like a fault.
        heading.style.outline = 'none';
        heading.focus({ preventScroll: true });
      },
      { injector: this.injector },
    );
  }
}
