import { afterNextRender, computed, DestroyRef, inject, Signal, signal } from '@angular/core';
import { rowsThatFit, ScrollMap } from './scroll-map';

/** More in one frame than a wheel, a finger or a key scrolls, in pixels. */
const LEAP = 3000;

function scrollerOf(element: HTMLElement): Element | null {
  for (let box = element.parentElement; box; box = box.parentElement) {
    const scrolls = /auto|scroll/.test(getComputedStyle(box).overflowY);
    if (scrolls && box.scrollHeight > box.clientHeight) return box;
  }
  return element.ownerDocument.scrollingElement;
}

/** Follows which of an element's rows are in the window. Create it in an injection context. */
export class RowWindow {
  private readonly capacity = signal(Infinity);
  private readonly wantedSkip = signal(0);
  private line = 0;
  private isHeading = false;

  readonly first = signal(0);
  /** Null until it is measured, as on a server. */
  readonly size = signal<number | null>(null);
  readonly map = computed(() => new ScrollMap(this.count(), this.capacity()));
  readonly skipped = computed(() => Math.min(this.wantedSkip(), this.map().excess));

  constructor(
    private readonly element: HTMLElement,
    private readonly count: Signal<number>,
  ) {
    const destroyRef = inject(DestroyRef);
    // This never runs on a server, which has neither layout nor observers.
    afterNextRender(() => destroyRef.onDestroy(this.watch()));
  }

  /** With `skipped`, the scroll offset is taken as it is, and not as the end of a leap. */
  measure(skipped?: number): void {
    if (this.isHeading && skipped === undefined) return;
    this.isHeading = false;
    const { documentElement, defaultView } = this.element.ownerDocument;
    const rowHeight = this.rowHeight();
    if (!rowHeight) return;
    this.capacity.set(rowsThatFit(Math.round(rowHeight), defaultView?.devicePixelRatio ?? 1));

    const hidden = -this.element.getBoundingClientRect().top;
    this.moveTo(Math.max(0, Math.floor(hidden / rowHeight)), rowHeight, skipped);
    const room = documentElement.clientHeight + Math.min(0, hidden);
    this.size.set(Math.max(0, Math.ceil(room / rowHeight)) + 1);
  }

  /** Gives a row a line in the element, and keeps it there until `measure` is given `skipped`. */
  headFor(index: number): void {
    this.isHeading = true;
    const isFar = Math.abs(index - this.first()) > 2 * (this.size() ?? 0);
    if (isFar) this.wantedSkip.set(this.map().skippedAt(index));
  }

  private moveTo(line: number, rowHeight: number, known?: number): void {
    const map = this.map();
    const isLeap = Math.abs(line - this.line) * rowHeight > LEAP;
    let skipped =
      known ?? (isLeap ? map.afterLeap(this.skipped(), this.line, line) : this.skipped());
    const first = line + skipped;
    if (map.runsOut(skipped, line)) {
      // The rows and the scroll offset move by the same distance, so nothing moves for the eye.
      const top = (skipped - map.skippedAt(first)) * rowHeight;
      scrollerOf(this.element)?.scrollBy({ top, behavior: 'instant' });
      skipped = map.skippedAt(first);
    }
    this.line = first - skipped;
    this.wantedSkip.set(skipped);
    this.first.set(first);
  }

  private rowHeight(): number {
    const rounded = this.element.querySelector<HTMLElement>('[data-row]')?.offsetHeight;
    if (!rounded) return 0;
    // Over thousands of rows a fraction of a pixel adds up, and the whole height tells it.
    const exact = this.element.offsetHeight / this.map().lines;
    return Math.abs(exact - rounded) < 1 ? exact : rounded;
  }

  private watch(): () => void {
    const measure = (): void => this.measure();
    const { ownerDocument } = this.element;
    // Scroll events do not bubble, but they can be captured, whichever ancestor scrolls.
    ownerDocument.addEventListener('scroll', measure, { capture: true, passive: true });
    // The rows also move when something above them grows or goes, which resizes some ancestor.
    const resizes = new ResizeObserver(measure);
    for (let box = this.element.parentElement; box; box = box.parentElement) resizes.observe(box);
    return () => {
      ownerDocument.removeEventListener('scroll', measure, true);
      resizes.disconnect();
    };
  }
}
