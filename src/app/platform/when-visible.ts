import { afterNextRender, DestroyRef, DOCUMENT, ElementRef, inject } from '@angular/core';

/** Calls back once, when the component's element first comes into view. Never while prerendering. */
export function whenVisible(callback: () => void): void {
  const view = inject(DOCUMENT).defaultView!;
  const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const destroyRef = inject(DestroyRef);

  afterNextRender(() => {
    const observer = new view.IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      callback();
    });
    observer.observe(element);
    destroyRef.onDestroy(() => observer.disconnect());
  });
}
