import { expect, Locator, Page } from '@playwright/test';

/** Opens a pattern's page, and gives its demo. */
export async function openPattern(page: Page, slug: string): Promise<Locator> {
  await page.goto(`/patterns/${slug}`);
  const demo = page.getByRole('region', { name: 'Live demo' });
  await expect(demo).toBeVisible();
  return demo;
}
