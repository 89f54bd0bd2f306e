import { TestBed } from '@angular/core/testing';
import { Preferences } from '../../platform/preferences';
import { Backups } from './backups';
import { Library } from './library';
import { provideTestLibrary } from './library.testing';
import { Restorer } from './restorer';

const record = (key, value) => ({ collection: 'any', key, value });
const FOUND = {
  records: [record('both', 'theirs'), record('new', 'theirs')],
  settings: { theme: 'dark', spreadsheet: 'semicolon', profile: 'guest' },
};

describe('records and settings in a backup', () => {
  let library: Library;
  let preferences: Preferences;
  let restorer: Restorer;
  const state = () => [
    ...library.records().map(({ value }) => value),
    ...Object.keys(FOUND.settings).map((name) => preferences.stored(name)),
  ];

  beforeEach(async () => {
    TestBed.configureTestingModule({ providers: [provideTestLibrary([{ id: 'a', title: 'A' }])] });
    library = TestBed.inject(Library);
    preferences = TestBed.inject(Preferences);
    restorer = TestBed.inject(Restorer);
    preferences.clear();
    preferences.store('theme', 'light');
    await library.apply({ records: [record('both', 'mine')] });
  });
  afterEach(() => preferences.clear());

  it('are written, but no preference that is not on the list', async () => {
    preferences.store('apiKey', 'secret');
    const { files } = await TestBed.inject(Backups).makeFiles();
    const { records, settings } = JSON.parse(await files[0].text());
    expect([records, settings]).toEqual([[record('both', 'mine')], { theme: 'light' }]);
  });

  it('fill only blanks, and count what differs', async () => {
    expect(restorer.countDiffering(FOUND)).toBe(2);
    await restorer.apply({}, FOUND, false);
    expect(state()).toEqual(['mine', 'theirs', 'light', 'semicolon', undefined]);
  });

  it('replace when asked to, at once and until Undo', async () => {
    const theme = preferences.get('theme', 'system');
    const undo = await restorer.apply({}, FOUND, true);
    expect(state()).toEqual(['theirs', 'theirs', 'dark', 'semicolon', undefined]);
    expect(theme()).toBe('dark');
    await undo();
    expect(state()).toEqual(['mine', 'light', undefined, undefined]);
  });

  it('never set a value that the app does not offer', async () => {
    await restorer.apply({}, { records: [], settings: { spreadsheet: 'tabs' } }, true);
    expect(preferences.stored('spreadsheet')).toBeUndefined();
  });
});
