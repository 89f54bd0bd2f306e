import { expect, Locator, Page } from '@playwright/test';
import { openPrerendered } from '../support/open-prerendered';

/** Opens a pattern's page, and gives its demo. */
export async function openPattern(page: Page, slug: string): Promise<Locator> {
  await openPrerendered(page, `/patterns/${slug}`);
  const demo = page.getByRole('region', { name: 'Live demo' });
  await expect(demo).toBeVisible();
  return demo;
}
