import { inject } from '@angular/core';
import { CanMatchFn, Router, UrlTree } from '@angular/router';
import { Authorizer, POLICY_OPTIONS } from './authorizer';
import { covers } from './folder';
import { safeReturnUrl } from './return-url';

/** Fits `canActivate`, and `canMatch`, which also keeps a refused route's code from loading. */
export type PolicyGuard = () => true | UrlTree;

function requestedUrl(): string {
  const navigation = inject(Router).currentNavigation();
  return String(navigation?.finalUrl ?? navigation?.extractedUrl ?? '/');
}

/** Sends a refused user to the challenge page, with `policy` and `returnUrl` in its query. */
export function requirePolicy(policy: string): PolicyGuard {
  return () =>
    inject(Authorizer).allows(policy) ||
    inject(Router).createUrlTree([inject(POLICY_OPTIONS).challengePath], {
      queryParams: { policy, returnUrl: requestedUrl() },
    });
}

/** Applies a policy to `folder` and everything below it, and lets other addresses pass. */
export function protectFolder(folder: string, policy: string): PolicyGuard {
  return () => !covers(folder, requestedUrl()) || requirePolicy(policy)();
}

/** For the challenge page's `canMatch`: sends a user who is no longer refused back again. */
export const returnWhenAllowed: CanMatchFn = (_route, _segments, { queryParamMap }) => {
  const policy = queryParamMap.get('policy') ?? '';
  const isRefused =
    Object.hasOwn(inject(POLICY_OPTIONS).policies, policy) && !inject(Authorizer).allows(policy);
  return isRefused || inject(Router).parseUrl(safeReturnUrl(queryParamMap.get('returnUrl')));
};
