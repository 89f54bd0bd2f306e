import { Directive, input } from '@angular/core';

/** Puts a row of `VirtualRows` in its place, for the eye and for screen readers. */
@Directive({
  selector: '[appVirtualRow]',
  host: {
    style: 'position: absolute; inset-inline: 0; height: var(--row-height)',
    '[style.top]': '`calc(var(--row-height) * ${index()})`',
    '[attr.data-row]': 'index()',
    // ARIA counts from 1, and the header is a row too.
    '[attr.aria-rowindex]': 'index() + 2',
  },
})
export class VirtualRow {
  readonly index = input.required<number>({ alias: 'appVirtualRow' });
}
