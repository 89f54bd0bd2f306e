import { FactoryProvider, inject, ProviderToken } from '@angular/core';

/**
 * Provides `token` as a wrapper around the service that a parent injector gives.
 * In the injector that would itself make the service there is no parent to ask, so pass `create`.
 * Both functions run in an injection context.
 */
export function decorate<T>(
  token: ProviderToken<T>,
  wrap: (original: T) => NoInfer<T>,
  create?: () => NoInfer<T>,
): FactoryProvider {
  const original = (): T =>
    create
      ? (inject(token, { skipSelf: true, optional: true }) ?? create())
      : inject(token, { skipSelf: true });
  return { provide: token, useFactory: () => wrap(original()) };
}
