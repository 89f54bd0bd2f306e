import { EMPTY, firstValueFrom, NEVER, throwError } from 'rxjs';
import { ENGLISH_NAVIGATION_WORDS } from './navigation-words';
import { withTimeout } from './with-timeout';

describe('withTimeout, outside a router', () => {
  const resolve = (answer, milliseconds = 1000) =>
    firstValueFrom(withTimeout(() => answer, milliseconds)(null, null));

  it('says that a resolver which completes empty had no data', async () => {
    await expectAsync(resolve(EMPTY)).toBeRejectedWithError(ENGLISH_NAVIGATION_WORDS.noData());
  });

  it('passes any other error on as it is', async () => {
    const error = new Error('Down');
    expect(await resolve(throwError(() => error)).catch((cause) => cause)).toBe(error);
  });

  it('says how long it waited', async () => {
    await expectAsync(resolve(NEVER, 10)).toBeRejectedWithError(/within 0.01 seconds/);
    expect(ENGLISH_NAVIGATION_WORDS.timedOut(1)).toBe('There was no answer within 1 second.');
  });
});
