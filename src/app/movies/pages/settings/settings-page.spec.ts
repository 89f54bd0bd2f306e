import { ComponentFixture, TestBed } from '@angular/core/testing';
import { Movie } from '../../domain/movie';
import { hydrate } from '@kit/rich-models/hydrate';
import { BackupLog } from '../../data/backup-log';
import { Backups } from '../../data/backups';
import { Clock } from '@platform/clock';
import { LastImport } from '../../data/last-import';
import { Library } from '../../data/library';
import { provideTestLibrary } from '../../data/library.testing';
import { Dialogs } from '@ui/messages/dialogs';
import { Toasts } from '@ui/messages/toasts';
import { SampleMovies } from '../../data/sample-movies';
import { LOCAL_STORAGE, STORAGE_MANAGER } from '@platform/browser-storage';
import { StorageStatus } from '../../data/storage/storage-status';
import { formatSpace } from './format-space';
import { SettingsPage } from './settings-page';

describe('SettingsPage', () => {
  let fixture: ComponentFixture<SettingsPage>;
  let choose: jasmine.Spy;
  let download: jasmine.Spy;

  const count = () => TestBed.inject(Library).movies().length;

  async function until(condition: () => unknown) {
    do {
      await new Promise((resolve) => setTimeout(resolve));
      await fixture.whenStable();
    } while (!condition());
  }

  async function press(name: string) {
    const page: HTMLElement = fixture.nativeElement;
    const controls = [...page.querySelectorAll<HTMLElement>('button, label')];
    controls.find(({ textContent }) => textContent.includes(name))!.click();
    await until(() => !page.querySelector('[aria-disabled=true]'));
  }

  beforeEach(async () => {
    choose = jasmine.createSpy('choose');
    download = jasmine.createSpy('download').and.resolveTo();
    const manager = {
      estimate: async () => ({ usage: 1_250_000, quota: 2e9 }),
      persisted: async () => true,
      persist: async () => true,
    };
    const fetch = async () => [hydrate({ id: 'sample-1', title: 'Up', sample: true }, Movie)];
    TestBed.configureTestingModule({
      providers: [
        provideTestLibrary([{ id: 'a', title: 'Alien' }]),
        { provide: Dialogs, useValue: { choose } },
        { provide: Backups, useValue: { download } },
        { provide: SampleMovies, useValue: { fetch } },
        { provide: STORAGE_MANAGER, useValue: manager },
        { provide: LOCAL_STORAGE, useValue: sessionStorage },
      ],
    });
    await TestBed.inject(Library).open();
    fixture = TestBed.createComponent(SettingsPage);
    await until(() => TestBed.inject(StorageStatus).usage());
  });

  afterEach(() => {
    sessionStorage.clear();
    delete document.documentElement.dataset['theme'];
  });

  it('shows the space used, persistence and the last backup', async () => {
    expect(fixture.nativeElement.textContent).toMatch(/1\.3 MB of 2 GB.*Granted.*Never/);
    spyOn(TestBed.inject(Clock), 'now').and.returnValue(new Date(2024, 11, 24, 23, 59));
    TestBed.inject(BackupLog).noteBackup(0);
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toContain('24 December 2024');
  });

  it('applies a theme, and stores it where the start-up script looks', async () => {
    await press('Dark');
    expect(document.documentElement.dataset['theme']).toBe('dark');
    expect(sessionStorage.getItem('reelbook.theme')).toBe('"dark"');
  });

  it('adds the sample beside the user’s movies, once', async () => {
    await press('Reload the sample');
    await press('Reload the sample');
    expect(count()).toBe(2);
    expect(TestBed.inject(Toasts).all()).toEqual([
      jasmine.objectContaining({ text: 'Added 1 sample movie.' }),
      jasmine.objectContaining({ text: 'The whole sample is already in your library.' }),
    ]);
  });

  it('erases the movies and this app’s preferences after a backup', async () => {
    sessionStorage.setItem('reelbook.filters', '[]');
    sessionStorage.setItem('another-app', '1');
    choose.and.returnValues('backup', 'erase');
    download.and.callFake(async () => expect(count()).toBe(1));
    await press('Erase everything');
    expect(download).toHaveBeenCalled();
    expect(count()).toBe(0);
    expect(Object.keys(sessionStorage)).toEqual(['another-app']);
  });

  it('withdraws the Undo of an import when it erases', async () => {
    const last = TestBed.inject(LastImport).current;
    last.set({ files: 'a.csv', undo: async () => undefined });
    choose.and.returnValues('erase');
    await press('Erase everything');
    expect(last()).toBeNull();
  });

  for (const answers of [[null], ['cancel'], ['backup', 'cancel']]) {
    it(`erases nothing after ${JSON.stringify(answers)}`, async () => {
      choose.and.returnValues(...answers);
      await press('Erase everything');
      expect(count()).toBe(1);
    });
  }

  it('erases nothing when the backup fails', async () => {
    choose.and.returnValues('backup', 'erase');
    download.and.rejectWith(new Error('No memory.'));
    await press('Erase everything');
    expect(count()).toBe(1);
    expect(TestBed.inject(Toasts).all()[0].text).toBe('No memory.');
  });
});

describe('formatSpace', () => {
  it('picks the unit after rounding', () => {
    expect([0, 999, 999_999, 10.74e9].map(formatSpace)).toEqual([
      '0 bytes',
      '999 bytes',
      '1 MB',
      '10.7 GB',
    ]);
  });
});
