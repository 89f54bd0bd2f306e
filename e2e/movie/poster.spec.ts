import { Page } from '@playwright/test';
import { expect, expectAccessible, test } from '../support/test';
import { ALIEN, button, field, link } from './movie-page';

const poster = (page: Page) => page.getByRole('img', { name: 'Poster of Alien' });

async function pictureOf(page: Page, width: number, height: number) {
  const url = await page.evaluate(
    (size) => Object.assign(document.createElement('canvas'), size).toDataURL(),
    { width, height },
  );
  return Buffer.from(url.split(',')[1], 'base64');
}

async function transferOf(page: Page, picture: Buffer) {
  return page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'poster.png', { type: 'image/png' }));
      return transfer;
    },
    [...picture],
  );
}

test.beforeEach(({ page }) => page.goto(`${ALIEN}/edit`));

test('a picked poster is scaled down, outlasts a reload, and can be removed', async ({ page }) => {
  const buffer = await pictureOf(page, 2000, 3000);
  const choosing = page.waitForEvent('filechooser');
  await field(page, 'Choose a poster').press('Enter');
  await (await choosing).setFiles({ name: 'alien.png', mimeType: 'image/png', buffer });
  await expect(poster(page)).toBeVisible();
  await button(page, 'Save').click();
  await expect(page).toHaveURL(ALIEN);
  await page.reload();
  await expect(poster(page)).toHaveJSProperty('naturalHeight', 900);

  await link(page, 'Edit').click();
  await button(page, 'Remove poster').click();
  await button(page, 'Save').click();
  await expect(link(page, 'Edit')).toBeVisible();
  await expect(poster(page)).toBeHidden();
});

test('a poster can be dropped or pasted, and Reset takes it back', async ({ page }) => {
  const dataTransfer = await transferOf(page, await pictureOf(page, 20, 30));
  await page.getByRole('group', { name: 'Poster' }).dispatchEvent('drop', { dataTransfer });
  await expect(poster(page)).toHaveJSProperty('naturalWidth', 20);

  await page.evaluate(
    (clipboardData) =>
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true })),
    await transferOf(page, await pictureOf(page, 40, 60)),
  );
  await expect(poster(page)).toHaveJSProperty('naturalWidth', 40);

  await button(page, 'Reset').click();
  await expect(poster(page)).toBeHidden();
});

test('a file that will not do is refused, and the form keeps its values', async ({ page }) => {
  const pick = (name: string, mimeType: string, buffer: Buffer) =>
    field(page, 'Choose a poster').setInputFiles({ name, mimeType, buffer });
  const refusal = page.getByRole('group', { name: 'Poster' }).getByRole('alert');
  await field(page, 'Notes').fill('Typed first');
  await pick('good.png', 'image/png', await pictureOf(page, 20, 30));
  await expect(poster(page)).toBeVisible();

  await pick('notes.txt', 'text/plain', Buffer.from('Text'));
  await expect(refusal).toHaveText('“notes.txt” is not a picture file.');
  await pick('renamed.png', 'image/png', Buffer.from('Text'));
  await expect(refusal).toContainText('“renamed.png” is damaged, or not a picture');
  await pick('huge.png', 'image/png', Buffer.alloc(21 * 2 ** 20));
  await expect(refusal).toHaveText('“huge.png” is 21 MB, over the limit of 20 MB.');

  await expect(field(page, 'Notes')).toHaveValue('Typed first');
  await expect(poster(page)).toHaveJSProperty('naturalWidth', 20);
  await expectAccessible(page);
});
