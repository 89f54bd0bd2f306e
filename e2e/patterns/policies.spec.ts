import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('challenges and returns, and refuses everyone in the wrong order', async ({ page }) => {
  const demo = await openPattern(page, 'policies');
  const app = demo.getByRole('group', { name: 'Demo app' });
  await app.getByRole('button', { name: '/Secret/a' }).click();
  await expect(app.getByRole('heading')).toHaveText('Sign in');
  await demo.getByLabel('Signed in as').selectOption('Agent');
  await expect(app).toContainText('This is /Secret/a');
  await expect(demo).toContainText('secrets: allowed');

  const send = demo.getByRole('button', { name: 'Request /secret/plans' });
  await send.click();
  await expect(demo.getByRole('log', { name: 'The request' })).toContainText('200');
  await demo.getByRole('button', { name: 'Swap identify and protect' }).click();
  await send.click();
  await expect(demo.getByRole('log', { name: 'The request' })).toContainText('401');
  await expectAccessible(page);
});
