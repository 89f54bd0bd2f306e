import { Component, input, output } from '@angular/core';
import { Sheet } from '../../ui/sheet';
import { ReviewText } from './review-text';

/** The whole of a review or note, of which a row shows only the start. */
@Component({
  selector: 'app-text-sheet',
  imports: [ReviewText, Sheet],
  template: `
    <app-sheet [heading]="heading()" (closed)="closed.emit()">
      <p class="eyebrow">{{ caption() }}</p>
      <app-review-text [text]="text()" />
    </app-sheet>
  `,
  styles: ':host { display: contents; }',
})
export class TextSheet {
  readonly heading = input.required<string>();
  readonly caption = input.required<string>();
  readonly text = input.required<string>();
  readonly closed = output();
}
