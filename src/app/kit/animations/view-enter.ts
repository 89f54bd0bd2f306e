import { Directive, inject } from '@angular/core';
import { Router } from '@angular/router';

/**
 * Slides a routed page in: `hostDirectives: [ViewEnter]`. There is no leave animation, because
 * the old page would stay in the flow above the new one until that ended.
 */
@Directive({ host: { '[animate.enter]': 'classes' } })
export class ViewEnter {
  private readonly router = inject(Router);
  private readonly navigation =
    this.router.currentNavigation() ?? this.router.lastSuccessfulNavigation();

  // The first page replaces nothing, and moving it would only delay the first paint.
  protected readonly classes = this.navigation?.previousNavigation ? 'view-enter fadeInRight' : '';
}
