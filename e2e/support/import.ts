import { Page } from '@playwright/test';

export type Upload = string | { name: string; mimeType: string; buffer: Buffer };

export const fileOf = (name: string, content: string | Uint8Array) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

export const importButton = (page: Page) =>
  page.getByRole('button', { name: 'Import', exact: true });

export const choose = (page: Page, file: Upload) =>
  page.getByLabel('Choose files').setInputFiles(file);
