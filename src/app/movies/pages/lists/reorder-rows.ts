import { computed, DestroyRef, Directive, ElementRef, inject, output, signal } from '@angular/core';
import { Move } from '../../domain/lists/list-order';
import { VirtualRows } from '@kit/multi-filter/virtual-rows/virtual-rows';

/** Within this many pixels of the window's top or bottom, a drag scrolls the page. */
const EDGE = 72;
const PIXELS_PER_FRAME = 24;

/**
 * Moves one of `VirtualRows` by its `[data-handle]`, with a pointer or the keys. The CDK's drop list
 * sorts the elements that it has measured, but these are few, and change their rows as they scroll.
 */
@Directive({
  selector: '[appReorderRows]',
  exportAs: 'reorderRows',
  host: {
    '(pointerdown)': 'onPress($event)',
    '(pointermove)': 'pointerY = $event.clientY',
    '(pointerup)': 'onRelease($event)',
    '(pointercancel)': 'cancel()',
    '(click)': 'onClick($event)',
    '(keydown.tab)': 'cancel()',
    '(keydown.shift.tab)': 'cancel()',
    '(document:keydown.escape)': 'cancel()',
  },
})
export class ReorderRows {
  readonly dropped = output<Move>();

  private readonly rows = inject(VirtualRows);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly from = signal<number | null>(null);
  /** Where the pointer holds the row. With the keys, it is wherever they take the active row. */
  private readonly pointedAt = signal<number | null>(null);
  private frame = 0;

  protected pointerY = 0;

  /** The move as it stands, while a row is held. */
  readonly move = computed(() => {
    const from = this.from();
    return from === null ? null : { from, to: this.pointedAt() ?? this.rows.active() };
  });
  /** How far the pointer is from the middle of the held row, in pixels. */
  readonly lift = signal(0);

  constructor() {
    inject(DestroyRef).onDestroy(() => cancelAnimationFrame(this.frame));
  }

  protected onPress(event: PointerEvent): void {
    this.cancel();
    const row = rowOfHandle(event);
    if (!row || event.button) return;
    // The active row stays rendered, and a touch would end with the element that it began on.
    const index = Number(row.dataset['row']);
    this.rows.activate(index);
    this.element.setPointerCapture(event.pointerId);
    this.pointerY = event.clientY;
    this.from.set(index);
    this.pointedAt.set(index);
    this.drag(row.getBoundingClientRect().height, event.clientY);
  }

  protected onRelease({ clientY }: PointerEvent): void {
    if (this.pointedAt() === null) return;
    const row = this.element.querySelector('[data-row]') as HTMLElement;
    this.pointAt(clientY, row.getBoundingClientRect().height);
    this.drop();
  }

  /** Space, Enter and a screen reader all click without a pointer. */
  protected onClick(event: MouseEvent): void {
    const row = rowOfHandle(event);
    if (!row || event.detail) return;
    if (this.move()) return this.drop();
    this.rows.activate(Number(row.dataset['row']));
    this.from.set(this.rows.active());
  }

  protected cancel(): void {
    const from = this.from();
    if (from !== null) this.release(from);
  }

  private drop(): void {
    const move = this.move();
    if (!move) return;
    this.release(move.to);
    if (move.from !== move.to) this.dropped.emit(move);
  }

  private release(index: number): void {
    cancelAnimationFrame(this.frame);
    this.from.set(null);
    this.pointedAt.set(null);
    this.lift.set(0);
    this.rows.activate(index);
    this.rows.focus(0);
  }

  private drag(rowHeight: number, startY: number): void {
    this.frame = requestAnimationFrame(() => {
      const page = this.element.ownerDocument.documentElement;
      const y = this.pointerY;
      // A row that is picked up near an edge waits until it is pulled towards that edge.
      const above = y < startY ? Math.max(0, EDGE - y) : 0;
      const below = y > startY ? Math.max(0, y - page.clientHeight + EDGE) : 0;
      page.scrollTop += ((below - above) / EDGE) * PIXELS_PER_FRAME;
      this.pointAt(y, rowHeight);
      this.drag(rowHeight, startY);
    });
  }

  private pointAt(y: number, rowHeight: number): void {
    const { top } = this.element.getBoundingClientRect();
    const exact = (y - top) / rowHeight + this.rows.skipped() - 0.5;
    const within = Math.max(0, Math.min(exact, this.rows.count() - 1));
    this.pointedAt.set(Math.round(within));
    this.lift.set(Math.round((within - Math.round(within)) * rowHeight));
  }
}

function rowOfHandle({ target }: Event): HTMLElement | null | undefined {
  return (target as Element).closest('[data-handle]')?.closest<HTMLElement>('[data-row]');
}
