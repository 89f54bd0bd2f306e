import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('an assignment reaches the view, and a push does not', async ({ page }) => {
  const demo = await openPattern(page, 'observable-objects');
  const ticket = (name: string) => demo.getByRole('group', { name, exact: true });
  await demo.getByRole('button', { name: 'seats += 1' }).click();
  await expect(ticket('Observable')).toContainText('3 seats');
  await expect(ticket('Plain')).toContainText('2 seats');

  await demo.getByRole('button', { name: 'snacks.push' }).click();
  await expect(demo.getByLabel('JSON of the observable object')).toContainText('nuts');
  await expect(ticket('Observable')).toContainText('No snacks');
  await expectAccessible(page);
});
