import { expect, Locator, Page } from '@playwright/test';

/** Opens a pattern's page, and gives its demo. */
export async function openPattern(page: Page, slug: string): Promise<Locator> {
  await page.goto(`/patterns/${slug}`);
  const demo = page.getByRole('region', { name: 'Live demo' });
  await expect(demo).toBeVisible();
  // A prerendered page is visible before it is hydrated, with its controls disabled.
  await expect(page.getByRole('combobox', { name: 'Search the patterns' })).toBeEnabled();
  return demo;
}
