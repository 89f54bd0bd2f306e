import { inject, Service, signal, Type } from '@angular/core';
import { NavigationError, RedirectCommand, Route, Router } from '@angular/router';

const PATH = 'navigation-failed';

/** The last navigation that failed, for the page that explains it. */
@Service()
export class NavigationFailure {
  private readonly router = inject(Router);
  private readonly last = signal<NavigationError | null>(null);

  error(): unknown {
    return this.last()?.error;
  }

  retry(): Promise<boolean> {
    return this.router.navigateByUrl(this.last()?.url ?? '/', { replaceUrl: true });
  }

  /** Shows the failure page under the address that was asked for, so that a reload tries it too. */
  show(failure: NavigationError): RedirectCommand {
    this.last.set(failure);
    return new RedirectCommand(this.router.parseUrl(PATH), {
      browserUrl: failure.url,
      info: PATH,
      onSameUrlNavigation: 'reload',
    });
  }
}

/** For `withNavigationErrorHandler`. */
export function showFailurePage(failure: NavigationError): RedirectCommand {
  return inject(NavigationFailure).show(failure);
}

/** The route of the failure page. Pass a component that is not lazy: loading may be what failed. */
export function failureRoute(component: Type<unknown>): Route {
  return { path: PATH, component, canMatch: [onlyAfterFailure] };
}

// The history remembers this route behind the failed address. Back or a reload should try again.
function onlyAfterFailure(): true | RedirectCommand {
  const router = inject(Router);
  const { info, browserUrl = '/' } = router.currentNavigation()?.extras ?? {};
  return (
    info === PATH ||
    new RedirectCommand(router.parseUrl(String(browserUrl)), { browserUrl: undefined })
  );
}
