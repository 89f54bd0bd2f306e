import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('fast toggling leaves one panel, and a view changes in place', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  const demo = await openPattern(page, 'animations');
  const log = demo.getByRole('log');
  await demo.getByRole('button', { name: 'Toggle five times' }).click();
  await expect(log.getByText('open =')).toHaveCount(5);
  await expect(log).toContainText('bounceIn ended');
  await expect(demo.getByText('Intermission')).toHaveCount(1);

  // Angular removes the panel 50 ms after the effect's due end, which a busy machine can miss.
  // So the effect is made long, and ended from here.
  const panel = demo.getByRole('group', { name: 'Panel' });
  await panel.evaluate((it) => it.style.setProperty('--animate-duration', '60s'));
  await demo.getByRole('button', { name: 'Hide the panel' }).click();
  await expect(log.getByRole('listitem').last()).toContainText('flipOutX started');
  await expect(demo.getByText('Intermission')).toHaveCount(1);
  await panel.evaluate((it) =>
    it.getAnimations({ subtree: true }).forEach((each) => each.finish()),
  );
  await expect(log.getByRole('listitem').last()).toContainText('flipOutX ended');
  await expect(demo.getByText('Intermission')).toHaveCount(0);

  await demo.getByRole('button', { name: 'Go to the other view' }).click();
  await expect(log).toContainText('fadeInRight ended');
  await expect(demo.getByRole('heading', { name: 'Late show' })).toBeInViewport();
  await expectAccessible(page);
});

test('nothing moves for a reader who prefers reduced motion', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const demo = await openPattern(page, 'animations');
  await expect(demo.getByText('asks for reduced motion')).toBeVisible();
  await demo.getByRole('button', { name: 'Go to the other view' }).click();
  await demo.getByRole('button', { name: 'Show the panel' }).click();
  await expect(demo.getByText('Intermission')).toBeVisible();
  await demo.getByRole('button', { name: 'Hide the panel' }).click();
  await expect(demo.getByText('Intermission')).toHaveCount(0);
  await expect(demo.getByRole('log')).not.toContainText('started');
});
