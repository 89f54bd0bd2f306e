import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ViewEnter } from '../../kit/animations/view-enter';
import { PatternCards } from './pattern-cards';
import { AUTHOR } from '../frame/pattern';
import { TOUR, TOUR_GROUPS } from './tour';

@Component({
  selector: 'app-pattern-index',
  imports: [PatternCards, RouterLink],
  hostDirectives: [ViewEnter],
  template: `
    <div class="page">
      <header class="stack">
        <p class="eyebrow">For Angular developers</p>
        <h1>{{ tour.length }} patterns, running live</h1>
        <p class="lede">
          These are the parts that Reelbook is built from. Run each one, try to break it, read its
          real source and copy its folder into your own app. Coming from AngularJS? Every page says
          what became of the API you knew.
        </p>
        <p class="cluster">
          <a class="button primary" [routerLink]="tour[0].slug">
            Start the tour <span class="icon icon-right"></span>
          </a>
          <a class="button" routerLink="from-angularjs">Look up an AngularJS name</a>
        </p>
      </header>
      @for (group of groups; track group.name) {
        <section class="stack">
          <h2>{{ group.name }}</h2>
          <app-pattern-cards [cards]="group.cards" />
        </section>
      }
      <p class="hint">
        The ideas come from <a [href]="author.url">{{ author.name }}’s articles</a>, which each page
        names. For tools and language models, <a href="llms.txt">llms.txt</a> lists every page as
        Markdown.
      </p>
    </div>
  `,
  styles: `
    .page {
      --page-width: 78rem;
      gap: 2.5rem;
    }
    header {
      --gap: 1rem;
    }
  `,
})
export default class PatternIndex {
  protected readonly author = AUTHOR;
  protected readonly tour = TOUR;
  protected readonly groups = TOUR_GROUPS;
}
