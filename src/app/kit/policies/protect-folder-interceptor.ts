import {
  HttpContextToken,
  HttpErrorResponse,
  HttpHeaders,
  HttpInterceptorFn,
} from '@angular/common/http';
import { inject } from '@angular/core';
import { throwError } from 'rxjs';
import { Authorizer, POLICY_OPTIONS } from './authorizer';
import { covers } from './folder';
import { User } from './requirements';
import { safeReturnUrl } from './return-url';

/** Who a request is from. It is nobody until `identify` has run. */
export const REQUEST_USER = new HttpContextToken<User | null>(() => null);

/** Marks each request with the current user. */
export const identify: HttpInterceptorFn = (request, next) =>
  next(request.clone({ context: request.context.set(REQUEST_USER, inject(Authorizer).user()) }));

/**
 * Refuses requests for `folder` unless the policy allows their user: 401 for nobody, otherwise 403.
 * The error's Location header is the challenge. Put it after `identify`, and before any cache.
 */
export function protectRequests(folder: string, policy: string): HttpInterceptorFn {
  return (request, next) => {
    const url = request.urlWithParams;
    const user = request.context.get(REQUEST_USER);
    if (!covers(folder, url) || inject(Authorizer).allows(policy, user)) return next(request);

    const returnUrl = encodeURIComponent(safeReturnUrl(url));
    const query = `policy=${encodeURIComponent(policy)}&returnUrl=${returnUrl}`;
    const headers = new HttpHeaders({
      Location: `${inject(POLICY_OPTIONS).challengePath}?${query}`,
    });
    return throwError(() => new HttpErrorResponse({ url, headers, status: user ? 403 : 401 }));
  };
}
