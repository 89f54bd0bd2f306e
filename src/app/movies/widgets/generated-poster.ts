import { Component, computed, input } from '@angular/core';
import { creditOf, designPoster } from './poster-design';

/** A typographic poster. The page has its words already, so CSS draws them and none is read out. */
@Component({
  selector: 'app-generated-poster',
  template: `
    <div class="generated" [class]="design().classes" [style]="design().style">
      <span class="title" [attr.data-text]="name() || 'Untitled'"></span>
      <span class="credit" [attr.data-text]="credit()" [attr.data-year]="year()"></span>
    </div>
  `,
  styleUrls: ['./generated-poster.css', './poster-motifs.css'],
  host: { 'aria-hidden': 'true' },
})
export class GeneratedPoster {
  readonly name = input.required<string>();
  readonly year = input<number | null>(null);
  readonly directors = input<readonly string[]>([]);

  protected readonly credit = computed(() => creditOf(this.directors()));
  protected readonly design = computed(() => designPoster(this.name(), this.year()));
}
