import {
  afterRenderEffect,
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

/** Where the reader was when they last left the table or the wall. */
@Service()
class LastPlace {
  value?: {
    key: string;
    tagName: string;
    boxTop: number;
    pageTop: number;
    skipped: number;
    row: number;
    column: number;
    hadFocus: boolean;
  };
}

/**
 * Scrolls the injecting table or wall: to its first row for a new query, and to where the reader was when
 * they come back to the same one. The box scrolls on a wide screen, and the page on a narrow one.
 */
export function keepPlace(
  key: Signal<string>,
  rows: Signal<VirtualRows | undefined>,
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
    rows()?.activate(0);
    if (!hasScrolled) return;
    if (box.scrollTop) box.scrollTop = 0;
    // While the top of the rows is in view, so are the controls, and the page must not move.
    else if (box.getBoundingClientRect().top < 0) box.scrollIntoView();
    rows()?.measure();
  }

  function remember(shown: VirtualRows): void {
    lastPlace.value = {
      key: key(),
      tagName: box.tagName,
      boxTop: box.scrollTop,
      pageTop: page.scrollTop,
      skipped: shown.skipped(),
      row: shown.active(),
      column: shown.column(),
      hadFocus: box.matches(':has([data-row] :focus)'),
    };
  }

  function restore(shown: VirtualRows): void {
    const place = lastPlace.value;
    lastPlace.value = undefined;
    if (place?.key !== key() || place.tagName !== box.tagName) return;
    box.scrollTop = place.boxTop;
    page.scrollTop = place.pageTop;
    shown.measure(place.skipped);
    shown.activate(place.row, place.column);
    if (place.hadFocus) focusRow();
  }

  let lastKey = key();
  effect(() => {
    if (key() !== lastKey) untracked(rewind);
    lastKey = key();
  });
  // The wall has no rows until it knows its width.
  afterRenderEffect(() => {
    const shown = rows();
    if (shown) untracked(() => restore(shown));
  });
  inject(Router)
    .events.pipe(takeUntilDestroyed())
    .subscribe((event) => {
      const shown = rows();
      if (shown && event instanceof NavigationStart && !LIST_URL.test(event.url)) remember(shown);
    });
}
