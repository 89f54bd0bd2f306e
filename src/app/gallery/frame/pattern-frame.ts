import { Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { PatternGuide } from './pattern';
import { TOUR } from '../catalog/tour';
import { Prose } from './prose';
import { SourceTabs } from './source-tabs';
import { ThenAndNow } from './then-and-now';

/** Everything on a pattern's page but the demo, which is its content. */
@Component({
  selector: 'app-pattern-frame',
  imports: [Prose, RouterLink, SourceTabs, ThenAndNow],
  templateUrl: './pattern-frame.html',
  styleUrl: './pattern-frame.css',
})
export class PatternFrame {
  readonly guide = input.required<PatternGuide>();

  protected readonly total = TOUR.length;
  protected readonly index = computed(() =>
    TOUR.findIndex(({ slug }) => slug === this.guide().slug),
  );
  protected readonly card = computed(() => TOUR[this.index()]);
  protected readonly previous = computed(() => TOUR.slice(0, this.index()).at(-1));
  protected readonly next = computed(() => TOUR.at(this.index() + 1));
}
