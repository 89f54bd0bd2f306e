import {
  HttpClient,
  HttpErrorResponse,
  HttpInterceptorFn,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { createEnvironmentInjector, EnvironmentInjector } from '@angular/core';
import { firstValueFrom, of } from 'rxjs';
import { identify, protectRequests, REQUEST_USER } from '@kit/policies/protect-folder-interceptor';
import { User } from '@kit/policies/requirements';
import { provideDemoPolicies } from './demo-policies';

// Answers at once, as a cache or a static file server does, so nothing after it runs.
const serve: HttpInterceptorFn = ({ url }) => of(new HttpResponse({ url, status: 200 }));

const STEPS = { identify, protect: protectRequests('/secret', 'secrets'), serve };

export type Step = keyof typeof STEPS;

export interface Outcome {
  readonly status: number;
  readonly challenge: string | null;
  readonly trace: readonly string[];
}

/** Asks for a secret file through a new HttpClient that has the interceptors in this order. */
export async function send(
  order: readonly Step[],
  user: User | null,
  parent: EnvironmentInjector,
): Promise<Outcome> {
  const trace: string[] = [];
  const traced = order.map((step): HttpInterceptorFn => (request, next) => {
    trace.push(
      `${step} gets a request from ${request.context.get(REQUEST_USER)?.name ?? 'nobody'}`,
    );
    return STEPS[step](request, next);
  });
  const injector = createEnvironmentInjector(
    [provideHttpClient(withInterceptors(traced)), provideDemoPolicies(() => user)],
    parent,
  );

  const response = injector.get(HttpClient).get('/secret/plans', { observe: 'response' });
  const { status, headers } = await firstValueFrom(response).catch(
    (refusal: HttpErrorResponse) => refusal,
  );
  injector.destroy();
  return { status, challenge: headers.get('Location'), trace };
}
