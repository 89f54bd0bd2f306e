import {
  afterNextRender,
  afterRenderEffect,
  computed,
  DestroyRef,
  Directive,
  DOCUMENT,
  ElementRef,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { recycle, Slot } from './recycle';

const OVERSCAN = 3;
const CONTROLS = 'a[href], button, input, [tabindex]';

/**
 * On a `<tbody>`: says which rows to render, and moves the focus between them with the arrow keys.
 * It measures itself against the window, so CSS alone decides whether a box or the page scrolls.
 * Rows are `--row-height` tall.
 */
@Directive({
  selector: '[appVirtualRows]',
  exportAs: 'virtualRows',
  host: {
    style: 'display: flex; flex-direction: column; position: relative; box-sizing: border-box',
    '[style.padding-top]': '`calc(var(--row-height) * ${near().start})`',
    '[style.height]': '`calc(var(--row-height) * ${count()})`',
    '(focusin)': 'onFocus($event)',
    '(focusout)': 'onBlur()',
    '(keydown)': 'onKey($event)',
    '(window:resize)': 'measure()',
  },
})
export class VirtualRows {
  readonly count = input.required<number>({ alias: 'appVirtualRows' });

  private readonly document = inject(DOCUMENT);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly firstInView = signal(0);
  private readonly rowsInView = signal(0);
  private readonly lastFocused = signal(0);
  private readonly wantsFocus = signal(false);
  private ownsFocus = false;
  private column = 0;

  /** The one row whose controls should be in the tab order. */
  readonly active = computed(() => Math.min(this.lastFocused(), this.count() - 1));

  /** The rows in and around the view. `end` is the first one after them. */
  readonly near = computed(() => {
    const first = Math.min(this.firstInView(), Math.max(0, this.count() - this.rowsInView()));
    const end = Math.min(this.count(), first + this.rowsInView() + OVERSCAN);
    return { start: Math.max(0, first - OVERSCAN), end };
  });

  /** The active row is rendered wherever it is, so that it keeps the focus. */
  private readonly indexes = computed(() => {
    const { start, end } = this.near();
    const near = Array.from({ length: end - start }, (_, offset) => start + offset);
    const active = this.active();
    if (active >= end) return [...near, active];
    return active >= 0 && active < start ? [active, ...near] : near;
  });

  /** Track these by `key`. A row that leaves hands its key, and so its elements, to one that comes. */
  readonly slots = linkedSignal<number[], Slot[]>({
    source: this.indexes,
    computation: (indexes, previous) => recycle(previous?.value ?? [], indexes),
  }).asReadonly();

  constructor() {
    // Scroll events do not bubble, but they can be captured, whichever ancestor scrolls.
    const measure = (): void => this.measure();
    this.document.addEventListener('scroll', measure, { capture: true, passive: true });
    // The rows also move when something above them grows or goes, which resizes some ancestor.
    const resizes = new ResizeObserver(measure);
    afterNextRender(() => {
      for (let box = this.element.parentElement; box; box = box.parentElement) resizes.observe(box);
    });
    inject(DestroyRef).onDestroy(() => {
      this.document.removeEventListener('scroll', measure, true);
      resizes.disconnect();
    });
    const isEmpty = computed(() => this.count() === 0);
    afterRenderEffect(() => !isEmpty() && measure());
    afterRenderEffect(() => this.settleFocus());
  }

  /** Call it after scrolling by code, to have the right rows without waiting for the event. */
  measure(): void {
    const rowHeight = this.element.querySelector<HTMLElement>('[data-row]')?.offsetHeight;
    if (!rowHeight) return;
    const hidden = -this.element.getBoundingClientRect().top;
    this.firstInView.set(Math.max(0, Math.floor(hidden / rowHeight)));
    const room = this.document.documentElement.clientHeight + Math.min(0, hidden);
    this.rowsInView.set(Math.max(0, Math.ceil(room / rowHeight)) + 1);
  }

  /** Puts a row in the tab order. */
  activate(index: number): void {
    this.lastFocused.set(Math.max(0, index));
  }

  /** Scrolls to the active row and focuses one of its controls, by default the same as last time. */
  focus(column = this.column): void {
    this.column = column;
    this.wantsFocus.set(true);
  }

  protected onFocus({ target }: FocusEvent): void {
    const row = (target as Element).closest<HTMLElement>('[data-row]');
    if (!row) return;
    this.ownsFocus = true;
    this.activate(Number(row.dataset['row']));
    this.column = Array.from(row.querySelectorAll(CONTROLS)).indexOf(target as Element);
  }

  protected onBlur(): void {
    // If a render caused this, the focus is back by the time that the microtask runs.
    queueMicrotask(() => (this.ownsFocus = this.hasFocus()));
  }

  protected onKey(event: KeyboardEvent): void {
    const page = Math.max(1, Math.floor(this.rowsInView() / 2));
    const steps: Partial<Record<string, number>> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: this.count(),
      Home: -this.count(),
    };
    const step = steps[event.key];
    if (!step || event.defaultPrevented || event.altKey) return;
    event.preventDefault();
    this.activate(this.active() + step);
    this.focus();
  }

  private hasFocus(): boolean {
    return this.element.contains(this.document.activeElement);
  }

  private settleFocus(): void {
    const isWanted = this.wantsFocus();
    // A render that moves or removes the focused row makes the browser drop the focus.
    const wasDropped =
      this.indexes().length > 0 &&
      this.ownsFocus &&
      this.document.activeElement === this.document.body;
    if (!isWanted && !wasDropped) return;
    this.wantsFocus.set(false);
    const row = this.element.querySelector(`[data-row="${this.active()}"]`);
    row?.querySelectorAll<HTMLElement>(CONTROLS)[this.column]?.focus({ preventScroll: true });
    if (isWanted) row?.scrollIntoView({ block: 'nearest' });
  }
}
