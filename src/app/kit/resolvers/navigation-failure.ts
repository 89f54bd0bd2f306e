import {
  EnvironmentProviders,
  ErrorHandler,
  inject,
  Injector,
  provideEnvironmentInitializer,
  Service,
  signal,
  Type,
} from '@angular/core';
import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationError,
  RedirectCommand,
  Route,
  Router,
} from '@angular/router';
import { NAVIGATION_WORDS } from './navigation-words';

const PATH = 'navigation-failed';

/** The last navigation that failed, for the page that explains it. */
@Service()
export class NavigationFailure {
  private readonly router = inject(Router);
  private readonly injector = inject(Injector);
  private readonly last = signal<NavigationError | null>(null);
  private reporting = false;

  /** What the resolver, guard or lazy import threw. It is read from a signal. */
  error(): unknown {
    return this.last()?.error;
  }

  /** Goes to the failed address again, in the same entry of the history. */
  retry(): Promise<boolean> {
    return this.router.navigateByUrl(this.last()?.url ?? '/', { replaceUrl: true });
  }

  /** For an `ErrorHandler` that shows errors: true if the one in hand is on the failure page. */
  isReporting(): boolean {
    return this.reporting;
  }

  /**
   * Tells the `ErrorHandler`, and shows the failure page under the address that was asked for, so
   * that a reload tries it too.
   */
  show(failure: NavigationError): RedirectCommand {
    this.last.set(failure);
    this.report(failure.error);
    return new RedirectCommand(this.router.parseUrl(PATH), {
      browserUrl: failure.url,
      info: PATH,
      onSameUrlNavigation: 'reload',
    });
  }

  private report(error: unknown): void {
    this.reporting = true;
    try {
      // Asked for late, so that a handler can inject this service.
      this.injector.get(ErrorHandler).handleError(error);
    } catch {
      // Some handlers throw what they are given, which would cost the user the page.
    }
    this.reporting = false;
  }
}

/** For `withNavigationErrorHandler`: reports the error, and shows the page of `failureRoute`. */
export function showFailurePage(failure: NavigationError): RedirectCommand {
  return inject(NavigationFailure).show(failure);
}

/** The route of the failure page. Pass a component that is not lazy: loading may be what failed. */
export function failureRoute(component: Type<unknown>): Route {
  return { path: PATH, component, canMatch: [onlyAfterFailure] };
}

/**
 * Shows the failure page when a resolver without `withTimeout` completes empty on a deep link.
 * The router calls that no error and stays on the old page, of which a deep link has none.
 */
export function provideDeepLinkFailure(): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const router = inject(Router);
    const failure = inject(NavigationFailure);
    const words = inject(NAVIGATION_WORDS);
    router.events.subscribe((event) => {
      if (!(event instanceof NavigationCancel)) return;
      if (event.code !== NavigationCancellationCode.NoDataFromResolver) return;
      // A retry has no page to stay on either.
      const shown = router.lastSuccessfulNavigation();
      if (shown && shown.extras.info !== PATH) return;
      const page = failure.show(
        new NavigationError(event.id, event.url, new Error(words.noData())),
      );
      const extras = { ...page.navigationBehaviorOptions, replaceUrl: true };
      void router.navigateByUrl(page.redirectTo, extras);
    });
  });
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
