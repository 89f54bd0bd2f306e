import { Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { PatternCard } from '../frame/pattern';
import { Prose } from '../widgets/prose';

@Component({
  selector: 'app-pattern-cards',
  imports: [Prose, RouterLink],
  template: `
    <ul class="plain-list">
      @for (card of cards(); track card.slug) {
        <li class="card stack">
          <h3>
            <a [routerLink]="['/patterns', card.slug]">{{ card.title }}</a>
          </h3>
          <p class="muted"><app-prose [text]="card.summary" /></p>
          <p class="hint">Was <app-prose [text]="card.was" /></p>
        </li>
      }
    </ul>
  `,
  styleUrl: './pattern-cards.css',
})
export class PatternCards {
  readonly cards = input.required<readonly PatternCard[]>();
}
