import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { LOCAL_STORAGE } from '@platform/browser-storage';
import { Clock } from '@platform/clock';
import { STORAGE_REGIME, StorageRegime } from '@platform/storage-regime';
import { BackupAdvice } from './backup-advice';
import { BackupLog } from './backup-log';
import { FolderBackups, FolderState } from './folder-backups/folder-backups';
import { Library } from './library';
import { provideTestLibrary } from './library.testing';

describe('BackupAdvice', () => {
  const day = signal(1);
  const state = signal<FolderState>('off');
  let advice: BackupAdvice;
  let log: BackupLog;
  const edit = () => TestBed.inject(Library).edit('a', (movie) => movie.makeLonger());
  const on = (date: number) => (day.set(date), advice.current());

  async function start(regime: StorageRegime, sample = true) {
    day.set(1);
    state.set('off');
    TestBed.configureTestingModule({
      providers: [
        provideTestLibrary([{ id: 'a', title: 'Alien', sample }]),
        { provide: STORAGE_REGIME, useValue: regime },
        { provide: FolderBackups, useValue: { state } },
        { provide: Clock, useValue: { now: () => new Date(2025, 0, day()) } },
        { provide: LOCAL_STORAGE, useValue: null },
      ],
    });
    await TestBed.inject(Library).open();
    advice = TestBed.inject(BackupAdvice);
    log = TestBed.inject(BackupLog);
  }

  for (const regime of ['safari', 'insecure'] as const) {
    it(`warns of “${regime}” at the first edit, once, and then reminds sooner`, async () => {
      await start(regime);
      expect(on(1)).toBeNull();
      await edit();
      expect(on(1)).toBe('regime');
      advice.dismiss('regime');
      expect([5, 6].map(on)).toEqual([null, 'reminder']);
    });
  }

  it('tells an installed app how to fetch the library, until it has one', async () => {
    await start('safari-app');
    expect(on(1)).toBe('regime');
    await edit();
    expect(on(1)).toBeNull();
  });

  it('reminds a week after a change, rests when told to, and ends with a backup', async () => {
    await start('usual');
    expect(on(10)).toBeNull();
    await edit();
    expect([16, 17].map(on)).toEqual([null, 'reminder']);
    advice.dismiss('reminder');
    expect([30, 31].map(on)).toEqual([null, 'reminder']);
    log.noteBackup(log.changes());
    expect(on(300)).toBeNull();
  });

  it('reminds after thirty changes, and counts one made during the backup', async () => {
    await start('usual');
    for (let count = 1; count < 30; count++) await edit();
    expect(on(1)).toBeNull();
    await edit();
    expect(on(1)).toBe('reminder');
    log.noteBackup(29);
    expect([1, 8].map(on)).toEqual([null, 'reminder']);
  });

  it('reminds at once of an older library that has no backup', async () => {
    await start('usual', false);
    await edit();
    expect(on(1)).toBe('reminder');
  });

  it('is silent while a folder takes the backups, and speaks when that stops', async () => {
    await start('usual', false);
    const adviceWhen = (next: FolderState) => (state.set(next), on(1));
    expect((['on', 'paused', 'failed'] as const).map(adviceWhen)).toEqual([
      null,
      'folder',
      'folder',
    ]);
    advice.dismiss('folder');
    expect([1, 2].map(on)).toEqual([null, 'folder']);
  });
});
