import { DestroyRef, DOCUMENT, ElementRef, inject } from '@angular/core';

/**
 * Calls back once, when the component's element first comes into view. `@defer (on viewport)` does
 * the same, but puts its runtime into the app's first bundle.
 */
export function whenVisible(callback: () => void): void {
  const { IntersectionObserver } = inject(DOCUMENT).defaultView!;
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    callback();
  });
  observer.observe(inject<ElementRef<Element>>(ElementRef).nativeElement);
  inject(DestroyRef).onDestroy(() => observer.disconnect());
}
