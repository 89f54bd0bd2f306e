import { Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { NAVIGATION_WORDS } from './navigation-words';

/** A thin bar that runs while the router is busy. Place it with CSS, and colour it with `color`. */
@Component({
  selector: 'app-navigation-progress',
  template: `
    @if (router.currentNavigation()) {
      <div role="progressbar" [attr.aria-label]="words.loading()"></div>
    }
  `,
  styles: `
    :host {
      display: block;
      height: 3px;
      pointer-events: none;
    }

    div {
      height: 100%;
      background: currentColor;
      transform-origin: left;
      forced-color-adjust: preserve-parent-color;
      /* The delay keeps a quick navigation from flashing the bar. */
      animation: advance 12s 120ms cubic-bezier(0.05, 0.85, 0.1, 0.95) backwards;

      @media (prefers-reduced-motion: reduce) {
        animation-duration: 1ms;
      }
    }

    @keyframes advance {
      from {
        transform: scaleX(0);
      }
    }
  `,
})
export class NavigationProgress {
  protected readonly router = inject(Router);
  protected readonly words = inject(NAVIGATION_WORDS);
}
