import { Page } from '@playwright/test';
import { expect, test } from '../support/test';
import { dumpDatabase } from './database';
import { button, expectCount } from './library-page';

const rows = Array.from({ length: 6000 }, (_, index) => `Picture ${index},${1950 + (index % 70)}`);
const FILE = {
  name: 'many.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(['Title,Year', ...rows].join('\n')),
};

async function previewImport(page: Page) {
  await page.goto('/import');
  await page.getByLabel('Choose files').setInputFiles(FILE);
  await expect(button(page, 'Import')).toBeEnabled();
}

/** Presses Import, and closes the tab as soon as it logs "now". */
async function importAndClose(page: Page) {
  const signal = page.waitForEvent('console', (message) => message.text() === 'now');
  await button(page, 'Import').click();
  await signal;
  await page.close();
}

test('a tab closed in mid-import leaves the library as before', async ({ page, context }) => {
  await previewImport(page);
  const before = await dumpDatabase(page);
  await page.evaluate(() => {
    // The fifth page never reaches the browser. The transaction is held open with four in it.
    const { put } = IDBObjectStore.prototype;
    let pages = 0;
    IDBObjectStore.prototype.put = function (value, key) {
      if (++pages < 5) return put.call(this, value, key);
      const holdOpen = () => (this.count().onsuccess = holdOpen);
      this.count().onsuccess = () => (console.log('now'), holdOpen());
      return new Promise(() => undefined) as never;
    };
  });
  await importAndClose(page);

  const next = await context.newPage();
  await next.goto('/movies');
  await expectCount(next, '3,200');
  expect(await dumpDatabase(next)).toEqual(before);
});

test('a tab closed once a transaction has ended has the whole import', async ({
  page,
  context,
}) => {
  await previewImport(page);
  await page.evaluate(() => {
    // The app never hears that the transaction is complete, so it can do nothing after it.
    const { addEventListener } = IDBTransaction.prototype;
    IDBTransaction.prototype.addEventListener = function (type: string, listener: EventListener) {
      const isEndOfWrite = type === 'complete' && this.mode === 'readwrite';
      addEventListener.call(this, type, isEndOfWrite ? () => console.log('now') : listener);
    };
  });
  await importAndClose(page);

  const next = await context.newPage();
  await next.goto('/movies');
  await expectCount(next, '6,000');
});
