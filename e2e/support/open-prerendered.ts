import { expect, Page } from '@playwright/test';

/** Opens a page of the gallery, and waits for the app: the page is visible before that starts. */
export async function openPrerendered(page: Page, path = '/patterns'): Promise<void> {
  await page.goto(path);
  await expect(page.getByRole('combobox', { name: 'Search the patterns' })).toBeEnabled();
}
