import { Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ViewEnter } from '../../kit/animations/view-enter';
import { PatternCards } from './pattern-cards';
import { TOUR } from './tour';

@Component({
  selector: 'app-unknown-pattern',
  imports: [PatternCards, RouterLink],
  hostDirectives: [ViewEnter],
  template: `
    <div class="page">
      <header class="stack">
        <h1>No such pattern</h1>
        <p class="lede">The gallery has no page called “{{ slug() }}”.</p>
        <p><a class="button" routerLink="/patterns">See all patterns</a></p>
      </header>
      <section class="stack">
        <h2>{{ alike().length ? 'Did you mean…' : 'These are here' }}</h2>
        <app-pattern-cards [cards]="alike().length ? alike() : tour" />
      </section>
    </div>
  `,
})
export default class UnknownPattern {
  readonly slug = input.required<string>();

  protected readonly tour = TOUR;
  protected readonly alike = computed(() => {
    // The first four letters of each word survive a plural and most slips of the finger.
    const stems =
      this.slug()
        .toLowerCase()
        .match(/(?<![a-z])[a-z]{4}/g) ?? [];
    return TOUR.filter(({ slug, was }) =>
      stems.some((stem) => `${slug} ${was}`.toLowerCase().includes(stem)),
    );
  });
}
