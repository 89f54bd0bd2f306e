import { test as base, BrowserContext, expect } from '@playwright/test';
import { renderLate } from './late-renders';

export { expect };
export { expectAccessible } from './accessibility';

/** Gives the check to make when the test is over. */
export async function watchForFaults(context: BrowserContext, baseURL?: string) {
  const faults: string[] = [];

  context.on('weberror', (event) => faults.push(`Uncaught: ${event.error().message}`));
  context.on('console', (message) => {
    // Angular catches what is otherwise uncaught, and the app's error handler logs it.
    if (/^(Unhandled|CSP violation):/.test(message.text())) faults.push(message.text());
  });
  context.on('request', (request) => {
    const { protocol, origin } = new URL(request.url());
    if (/^https?:/.test(protocol) && origin !== baseURL) {
      faults.push(`Request to another origin: ${request.url()}`);
    }
  });
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
      console.error(`CSP violation: ${violatedDirective} ${blockedURI}`),
    ),
  );

  if (process.env['E2E_LATE']) await renderLate(context, Number(process.env['E2E_LATE']));

  return (allowed: RegExp[]) =>
    expect(faults.filter((fault) => !allowed.some((pattern) => pattern.test(fault)))).toEqual([]);
}

/**
 * Playwright's `test`, which also fails on an uncaught error, a CSP violation or a request to
 * another origin, in any tab. A test that provokes one says so: `allowedFaults.push(/pattern/)`.
 */
export const test = base.extend<{ allowedFaults: RegExp[] }>({
  allowedFaults: [
    async ({ context, baseURL }, use) => {
      const allowed: RegExp[] = [];
      const expectNoFaults = await watchForFaults(context, baseURL);
      await use(allowed);
      expectNoFaults(allowed);
    },
    { auto: true },
  ],
});
