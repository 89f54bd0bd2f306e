import { expect, Page } from '@playwright/test';

/** Imports `text` as a file, from the import page. */
export async function importFile(page: Page, name: string, text: string) {
  await page
    .getByLabel('Choose files')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('status')).toHaveText(/^Imported/);
}
