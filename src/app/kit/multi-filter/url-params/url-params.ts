import { inject, Injectable, linkedSignal, Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Params, Router } from '@angular/router';

/** A page's query parameters, and the one place that writes them. Provide it on the page. */
@Injectable()
export class UrlParams {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly inUrl = toSignal(this.route.queryParams, { requireSync: true });
  private readonly latest = linkedSignal(this.inUrl);
  private lastWrite?: { typingIn?: string; params: Params };

  /** Changes at once, before the router has finished, so a second quick change builds on the first. */
  readonly value: Signal<Params> = this.latest.asReadonly();

  /**
   * Replaces the parameters and keeps the fragment, as a new entry in the history. Name the field
   * as `typingIn` for keystrokes: a run of them in one field shares one entry.
   */
  set(params: Params, typingIn?: string): void {
    const last = this.lastWrite;
    const continues = !!typingIn && last?.typingIn === typingIn && this.shows(last.params);
    const write = { typingIn, params };
    this.lastWrite = write;
    this.latest.set(params);
    const takeBack = (): void => {
      if (this.lastWrite === write) this.latest.set(this.inUrl());
    };
    void this.router
      .navigate([], {
        relativeTo: this.route,
        queryParams: params,
        preserveFragment: true,
        // The run's first keystroke may have been overtaken before it made its entry.
        replaceUrl: continues && (this.router.currentNavigation()?.extras.replaceUrl ?? true),
        scroll: 'manual',
      })
      .then(
        (arrived) => arrived || takeBack(),
        (error: unknown) => {
          takeBack();
          throw error;
        },
      );
  }

  private shows(params: Params): boolean {
    const urlOf = (queryParams: Params): string =>
      this.router.createUrlTree(['/'], { queryParams }).toString();
    return urlOf(params) === urlOf(this.latest());
  }
}
