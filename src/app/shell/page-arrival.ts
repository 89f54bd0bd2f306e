import {
  afterNextRender,
  DestroyRef,
  Directive,
  DOCUMENT,
  ElementRef,
  inject,
  Injector,
} from '@angular/core';
import { NavigationEnd, NavigationStart, Router } from '@angular/router';

/**
 * Does for a change of page what a browser does for a new document: moves the focus to it, and
 * scrolls to its top, or on Back to where it was. A change of query is not a change of page.
 */
@Directive({ selector: '[appPageArrival]', exportAs: 'pageArrival', host: { tabindex: '-1' } })
export class PageArrival {
  private readonly main = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly window = inject(DOCUMENT).defaultView as Window;
  private readonly injector = inject(Injector);
  private readonly offsets = new Map<string, number>();
  private path?: string;

  constructor() {
    // The browser would restore the offset too soon, while the old page is still there.
    this.window.history.scrollRestoration = 'manual';
    const router = inject(Router);
    const subscription = router.events.subscribe((event) => {
      if (event instanceof NavigationStart && this.path) {
        this.offsets.set(this.path, this.window.scrollY);
      } else if (event instanceof NavigationEnd) {
        const navigation = router.currentNavigation();
        // A page that swaps a view within itself asks to be left where it is.
        if (navigation?.extras.scroll === 'manual') return;
        const isReturn = navigation?.trigger === 'popstate';
        this.arrive(event.urlAfterRedirects.split(/[?#]/)[0], isReturn);
      }
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /** Focuses the page's heading, which a screen reader then reads out. */
  focus(): void {
    const target = this.main.querySelector('h1') ?? this.main;
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
  }

  private arrive(path: string, isReturn: boolean): void {
    const previous = this.path;
    this.path = path;
    if (previous === undefined || previous === path) return;

    const top = (isReturn && this.offsets.get(path)) || 0;
    const takeFocus = (): void => {
      // A page may already have put the focus somewhere better.
      const focused = this.window.document.activeElement;
      if (focused === this.main || !this.main.contains(focused)) this.focus();
    };
    // Scrolling in the early phase lets a page's own hook scroll to somewhere better.
    const scroll = (): void => this.window.scrollTo(0, top);
    afterNextRender({ write: scroll, mixedReadWrite: takeFocus }, { injector: this.injector });
  }
}
