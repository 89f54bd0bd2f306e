import { DestroyRef, Directive, DOCUMENT, ElementRef, inject } from '@angular/core';

function isCovered(control: Element, bar: Element): boolean {
  const [own, cover] = [control.getBoundingClientRect(), bar.getBoundingClientRect()];
  return !bar.contains(control) && own.bottom > cover.top && own.top < cover.bottom;
}

/**
 * For a bar that sticks to the bottom of the window. It publishes its height as `--bottom-bar`, so
 * that messages and the focused control stay clear of it.
 */
@Directive({ selector: '[appBottomBar]', host: { class: 'bottom-bar' } })
export class BottomBar {
  constructor() {
    const document = inject(DOCUMENT);
    const { style } = document.documentElement;
    const bar = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const resizes = new ResizeObserver(() => {
      if (!bar.offsetHeight) return void style.removeProperty('--bottom-bar');
      style.setProperty('--bottom-bar', `${bar.offsetHeight}px`);
      const focused = document.activeElement;
      if (focused?.matches('input') && isCovered(focused, bar))
        focused.scrollIntoView({ block: 'nearest' });
    });
    resizes.observe(bar);
    inject(DestroyRef).onDestroy(() => {
      resizes.disconnect();
      style.removeProperty('--bottom-bar');
    });
  }
}
