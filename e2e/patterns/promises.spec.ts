import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('a chain recovers, and an unhandled rejection reaches the user', async ({
  page,
  allowedFaults,
}) => {
  const demo = await openPattern(page, 'promises');
  const run = demo.getByRole('button', { name: 'Run' });
  await demo.getByLabel('Experiment').selectOption('Recover: work, error, handler');
  await run.click();
  await expect(demo.getByRole('log')).toContainText('gave "WWEH"');
  await expectAccessible(page);

  allowedFaults.push(/bad input/);
  await demo.getByLabel('Experiment').selectOption('Nobody catches');
  for (const form of ['Promises', 'RxJS']) {
    await demo.getByRole('radio', { name: form }).check();
    await run.click();
    await expect(demo.getByRole('log')).toContainText('the caller saw no error');
    await expect(page.getByRole('alert')).toContainText('The worker was given bad input.');
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await expect(page.getByRole('alert')).toBeHidden();
  }
});
