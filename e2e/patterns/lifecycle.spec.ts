import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('an element is unusable in its constructor, and whole after the render', async ({ page }) => {
  const demo = await openPattern(page, 'lifecycle');
  const steps = demo.getByRole('list', { name: 'Steps' }).getByRole('listitem');
  await expect(steps).toHaveCount(16);
  await expectAccessible(page);

  await demo.getByRole('button', { name: 'Add a card' }).click();
  await demo.getByLabel('Follow').selectOption('Follow card 4');
  await expect(steps.first()).toContainText('constructor <app-reel></app-reel> detached');
  await expect(steps.last()).toContainText('afterNextRender <app-reel><b>Reel</b><i>No. 4</i>');
});
