import { Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { TOUR_GROUPS } from '../catalog/tour';
import { GallerySearch } from '../search/gallery-search';
import { ANGULARJS_PAGE } from './pattern';

/** The search and, on a wide screen, the list of pages, beside every page of the gallery. */
@Component({
  selector: 'app-gallery-layout',
  imports: [GallerySearch, RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <div class="side">
      <app-gallery-search />
      <nav aria-label="Gallery">
        @for (group of groups; track group.name) {
          <p class="eyebrow">{{ group.name }}</p>
          @for (card of group.cards; track card.slug) {
            <a [routerLink]="card.slug" routerLinkActive ariaCurrentWhenActive="page">{{
              card.title
            }}</a>
          }
        }
      </nav>
    </div>
    <div class="content"><router-outlet /></div>
  `,
  styleUrl: './gallery-layout.css',
})
export class GalleryLayout {
  protected readonly groups = [...TOUR_GROUPS, { name: 'Guides', cards: [ANGULARJS_PAGE] }];
}
