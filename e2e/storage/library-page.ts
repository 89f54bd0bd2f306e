import { readFile } from 'node:fs/promises';
import { expect, Locator, Page } from '@playwright/test';

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
export const notices = (page: Page) => page.getByRole('region', { name: 'Storage notices' });
export const watched = (page: Page, title: string) => button(page, `Watched ${title}`);

export function expectCount(page: Page, count: string) {
  return expect(page.getByRole('status')).toContainText(new RegExp(`(^|of )${count} movie`));
}

export async function markWatched(page: Page, title: string) {
  await watched(page, title).click();
  await expect(watched(page, title)).toHaveAttribute('aria-pressed', 'true');
}

/** Presses a button, and parses the file that it downloads. */
export async function downloadJson(trigger: Locator) {
  const [download] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()]);
  return JSON.parse(await readFile(await download.path(), 'utf8'));
}

export async function downloadBackup(page: Page) {
  await page.goto('/export');
  return downloadJson(button(page, 'Download backup'));
}
