import {
  afterNextRender,
  DOCUMENT,
  effect,
  ElementRef,
  inject,
  Service,
  Signal,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationStart, Router } from '@angular/router';
import { fromEvent } from 'rxjs';
import { VirtualRows } from '@kit/multi-filter/virtual-rows/virtual-rows';

const LIST_URL = /^\/movies(\?|$)/;

/** Where the reader was when they last left the table. */
@Service()
class LastPlace {
  value?: {
    key: string;
    boxTop: number;
    pageTop: number;
    skipped: number;
    row: number;
    hadFocus: boolean;
  };
}

/**
 * Scrolls the injecting table: to its first row for a new query, and to where the reader was when
 * they come back to the same one. The box scrolls on a wide screen, and the page on a narrow one.
 */
export function keepPlace(
  key: Signal<string>,
  rows: Signal<VirtualRows>,
  focusRow: () => void,
): void {
  const page = inject(DOCUMENT).documentElement;
  const box = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const lastPlace = inject(LastPlace);

  // Reading a scroll offset in the middle of a render would force a layout, so it is noted here.
  let hasScrolled = false;
  fromEvent(page.ownerDocument, 'scroll', { capture: true, passive: true })
    .pipe(takeUntilDestroyed())
    .subscribe(() => (hasScrolled = box.scrollTop + page.scrollTop > 0));

  function rewind(): void {
    rows().activate(0);
    if (!hasScrolled) return;
    if (box.scrollTop) box.scrollTop = 0;
    // While the top of the table is in view, so are the controls, and the page must not move.
    else if (box.getBoundingClientRect().top < 0) box.scrollIntoView();
    rows().measure();
  }

  function remember(): void {
    lastPlace.value = {
      key: key(),
      boxTop: box.scrollTop,
      pageTop: page.scrollTop,
      skipped: rows().skipped(),
      row: rows().active(),
      hadFocus: box.matches(':has(tbody :focus)'),
    };
  }

  function restore(): void {
    const place = lastPlace.value;
    lastPlace.value = undefined;
    if (place?.key !== key()) return;
    box.scrollTop = place.boxTop;
    page.scrollTop = place.pageTop;
    rows().measure(place.skipped);
    rows().activate(place.row);
    if (place.hadFocus) focusRow();
  }

  let shown = key();
  effect(() => {
    if (key() !== shown) untracked(rewind);
    shown = key();
  });
  afterNextRender(restore);
  inject(Router)
    .events.pipe(takeUntilDestroyed())
    .subscribe((event) => {
      if (event instanceof NavigationStart && !LIST_URL.test(event.url)) remember();
    });
}
