import { resolve } from 'node:path';
import { Key } from 'selenium-webdriver';
import { expect, test } from './visitor';

const LOG = '[role=log]';

test('the file input takes one file twice, and refuses a wrong one', async ({ visitor }) => {
  await visitor.open('/patterns/file-input');
  await visitor.choose('Choose a file', resolve('public/icon.svg'));
  await visitor.sees('picked icon.svg', LOG);
  await visitor.choose('Choose a file', resolve('public/icon.svg'));
  await visitor.sees(/picked icon.svg.*picked icon.svg/, LOG);
  await visitor.press('Drop a text file');
  await visitor.sees('“notes.txt” is not a picture file.', LOG);
});

test('the pristine form saves waiting text, and Reset clears an error', async ({ visitor }) => {
  await visitor.open('/patterns/pristine-forms');
  await visitor.fill('Notes', `Bernard Herrmann${Key.ENTER}`);
  await visitor.sees('"notes":"Bernard Herrmann"', LOG);
  await visitor.sees('No changes', '[role=status]');

  await visitor.fill('Title', '');
  await visitor.press('Save');
  await visitor.sees('A movie needs a title.', 'form');
  await visitor.press('Reset');
  await visitor.with('Title', async (field) =>
    expect(await field.getProperty('value')).toBe('Vertigo'),
  );
  await visitor.sees(/^(?!.*A movie needs a title)/s, 'form');
});
