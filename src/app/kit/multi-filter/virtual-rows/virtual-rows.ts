import {
  afterNextRender,
  afterRenderEffect,
  computed,
  Directive,
  DOCUMENT,
  ElementRef,
  inject,
  Injector,
  input,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import { recycle, Slot } from './recycle';
import { stepOf } from './row-keys';
import { RowWindow } from './row-window';

/**
 * On a `<tbody>` or any other parent of rows: says which rows to render, and moves the focus between
 * them with the arrow keys. It measures itself against the window, so CSS alone decides whether a
 * box or the page scrolls. Rows are `--row-height` tall, and there may be any number of them.
 */
@Directive({
  selector: '[appVirtualRows]',
  exportAs: 'virtualRows',
  host: {
    style: `display: flex; flex-direction: column; position: relative; box-sizing: border-box;
      overflow-anchor: none`,
    '[style.padding-top]': '`calc(var(--row-height) * ${lineOf(near().start)})`',
    '[style.height]': '`calc(var(--row-height) * ${view.map().lines})`',
    '(focusin)': 'onFocus($event)',
    '(focusout)': 'onBlur()',
    '(keydown)': 'onKey($event)',
    '(window:resize)': 'measure()',
  },
})
export class VirtualRows {
  /** How many rows the whole list has. */
  readonly count = input.required<number>({ alias: 'appVirtualRows' });
  /** How many rows to render beyond each end of the view. */
  readonly overscan = input(3);
  /** How many rows count as in view until that is measured, as on a server. */
  readonly initialRows = input(0);
  /** For `aria-rowindex`. Null leaves that out, for rows that are not those of a table or grid. */
  readonly headerRows = input<number | null>(1);
  /** Selects what counts as a row's columns when the focus moves. */
  readonly controls = input('a[href], button, input, select, textarea, [tabindex]');

  private readonly document = inject(DOCUMENT);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly lastFocused = signal(0);
  private readonly lastColumn = signal(0);
  private readonly wantsFocus = signal(false);
  private readonly wantsScroll = signal<ScrollLogicalPosition | null>(null);
  private ownsFocus = false;

  protected readonly view = new RowWindow(this.element, this.count);

  /** The one row whose controls should be in the tab order. */
  readonly active = computed(() => Math.min(this.lastFocused(), this.count() - 1));
  /** Which of its controls had the focus last. */
  readonly column = this.lastColumn.asReadonly();
  /** The rows above the view that take no room, in a list taller than a browser can lay out. */
  readonly skipped = this.view.skipped;

  /** The rows in and around the view. `end` is the first one after them. */
  readonly near = computed(() => {
    const size = this.view.size() ?? this.initialRows();
    const first = Math.min(this.view.first(), Math.max(0, this.count() - size));
    const end = Math.min(this.count(), first + size + this.overscan());
    return { start: Math.max(0, first - this.overscan()), end };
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
    // Measuring forces a layout, so most changes of the count do without it.
    const shape = computed(() => (this.count() ? this.view.map().excess : null));
    afterRenderEffect(() => shape() !== null && untracked(() => this.measure()));
    afterRenderEffect(() => this.settle());
  }

  /**
   * Call it after scrolling by code, to have the right rows without waiting for the event. To come
   * back to a place, note `skipped()` with the scroll offset, and pass it.
   */
  measure(skipped?: number): void {
    this.view.measure(skipped);
  }

  /** Puts a row in the tab order. */
  activate(index: number, column = this.column()): void {
    this.lastFocused.set(Math.max(0, index));
    this.lastColumn.set(column);
  }

  /** Makes a row the active one and scrolls to it, minding its `scroll-margin`. */
  scrollTo(index: number, block: ScrollLogicalPosition = 'start'): void {
    this.activate(index);
    this.view.headFor(this.active());
    this.wantsScroll.set(block);
  }

  /** Scrolls to the active row and focuses one of its controls, by default the same as last time. */
  focus(column = this.column()): void {
    this.lastColumn.set(column);
    this.scrollTo(this.active(), 'nearest');
    this.wantsFocus.set(true);
  }

  /** How many row heights from the top a row lies. One that has no room waits at the nearer end. */
  lineOf(index: number): number {
    return Math.max(0, Math.min(index - this.skipped(), this.view.map().lines - 1));
  }

  protected onFocus({ target, relatedTarget }: FocusEvent): void {
    const row = (target as Element).closest<HTMLElement>('[data-row]');
    if (!row) return;
    this.ownsFocus = true;
    const column = this.controlsOf(row).indexOf(target as HTMLElement);
    this.activate(Number(row.dataset['row']), column < 0 ? undefined : column);
    // Tab makes the browser scroll to where the row waits, which need not be where it belongs.
    const { start, end } = this.near();
    const isAway = this.active() < start || this.active() >= end;
    if (relatedTarget && isAway && !this.wantsFocus()) this.scrollTo(this.active(), 'nearest');
  }

  protected onBlur(): void {
    // If a render caused this, the focus is back by the time that the microtask runs.
    queueMicrotask(() => (this.ownsFocus = this.element.contains(this.document.activeElement)));
  }

  protected onKey(event: KeyboardEvent): void {
    const step = stepOf(event, Math.max(1, Math.floor((this.view.size() ?? 0) / 2)), this.count());
    if (!step) return;
    event.preventDefault();
    this.activate(this.active() + step);
    this.focus();
  }

  private controlsOf(row: Element): HTMLElement[] {
    return Array.from(row.querySelectorAll<HTMLElement>(this.controls()));
  }

  private settle(mayWait = true): void {
    const block = this.wantsScroll();
    // A render that moves or removes the focused row makes the browser drop the focus.
    const wasDropped =
      this.indexes().length > 0 &&
      this.ownsFocus &&
      this.document.activeElement === this.document.body;
    const needsFocus = this.wantsFocus() || wasDropped;
    if (!needsFocus && !block) return;
    untracked(() => {
      const row = this.element.querySelector(`[data-row="${this.active()}"]`);
      if (!row && mayWait) {
        // It was asked for in a hook of this same render, so it comes with the next.
        afterNextRender(() => this.settle(false), { injector: this.injector });
        return;
      }
      if (row && needsFocus) {
        const controls = this.controlsOf(row);
        (controls[this.column()] ?? controls.at(-1))?.focus({ preventScroll: true });
      }
      if (block) {
        row?.scrollIntoView({ block, behavior: 'instant' });
        this.measure(this.skipped());
      }
      this.wantsFocus.set(false);
      this.wantsScroll.set(null);
    });
  }
}
