import { Location } from '@angular/common';
import { computed, Directive, inject, input } from '@angular/core';
import { Router, UrlSegment } from '@angular/router';

/**
 * Links to a movie's page. `RouterLink` would build a URL tree for each row whenever its movie or
 * the address changes, which is a quarter of the script that a new query runs.
 */
@Directive({
  selector: 'a[appMovieLink]',
  host: { '[attr.href]': 'location.prepareExternalUrl(path())', '(click)': 'follow($event)' },
})
export class MovieLink {
  readonly id = input.required<string>({ alias: 'appMovieLink' });

  private readonly router = inject(Router);

  protected readonly location = inject(Location);
  protected readonly path = computed(() => `/movies/${new UrlSegment(this.id(), {}).toString()}`);

  protected follow(event: MouseEvent): void {
    // These ask the browser for a new tab, a new window or a download.
    if (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void this.router.navigateByUrl(this.path());
  }
}
