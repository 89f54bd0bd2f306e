import { computed, Directive, inject, input } from '@angular/core';
import { VirtualRows } from './virtual-rows';

/** Puts a row of `VirtualRows` in its place, for the eye and for screen readers. */
@Directive({
  selector: '[appVirtualRow]',
  host: {
    style: 'flex: none; box-sizing: border-box; inset-inline: 0; height: var(--row-height)',
    '[style.position]': 'top() && "absolute"',
    '[style.top]': 'top()',
    '[attr.data-row]': 'index()',
    '[attr.aria-rowindex]': 'ariaIndex()',
  },
})
export class VirtualRow {
  /** The row's place in the whole list, from 0. */
  readonly index = input.required<number>({ alias: 'appVirtualRow' });

  private readonly rows = inject(VirtualRows);

  /**
   * Only an active row far from the view has a `top`; the others are in the flow. Chromium restyles
   * more slowly with each distinct `top` that it has seen, up to half a second for a frame.
   */
  protected readonly top = computed(() => {
    const { start, end } = this.rows.near();
    const index = this.index();
    if (index >= start && index < end) return null;
    return `calc(var(--row-height) * ${this.rows.lineOf(index)})`;
  });

  /** ARIA counts from 1, and headers are rows too. */
  protected readonly ariaIndex = computed(() => {
    const headers = this.rows.headerRows();
    return headers === null ? null : this.index() + headers + 1;
  });
}
