import { TestBed } from '@angular/core/testing';
import { deleteDB } from 'idb';
import { LOCAL_STORAGE } from '@platform/browser-storage';
import { Clock } from '@platform/clock';
import { FOLDERS, Folders } from '@platform/folders';
import { BackupLog } from '../backup-log';
import { Library } from '../library';
import { provideTestLibrary } from '../library.testing';
import { DATABASE_NAME } from '../storage/movie-storage';
import { StorageStatus } from '../storage/storage-status';
import { FolderBackups, INTERVAL_MS, SETTLE_MS } from './folder-backups';
import { FolderLedger } from './folder-ledger';

const NAME = 'folder-backups-spec';
const fileAt = (minute: number) => `reelbook-backup-2025-04-06-200${minute}00.json`;

// The origin's private file system has the same handles as a folder on the disk.
describe('FolderBackups', () => {
  let root: FileSystemDirectoryHandle;
  let folder: FileSystemDirectoryHandle;
  let folders: jasmine.SpyObj<Folders>;
  let backups: FolderBackups;
  let library: Library;
  let minute: number;

  const names = async () => (await Array.fromAsync(folder.keys())).sort();
  const read = async (name: string) => (await (await folder.getFileHandle(name)).getFile()).text();
  const edit = () => library.edit('a', (movie) => (movie.length = ++minute));
  const editAndBackUp = () => edit().then(() => backups.backUp());

  beforeEach(async () => {
    root = await navigator.storage.getDirectory();
    folder = await root.getDirectoryHandle(NAME, { create: true });
    folders = jasmine.createSpyObj<Folders>({
      pick: Promise.resolve(folder),
      mayWrite: Promise.resolve(true),
      askToWrite: Promise.resolve(true),
    });
    TestBed.configureTestingModule({
      providers: [
        provideTestLibrary([{ id: 'a', title: 'Alien' }]),
        { provide: FOLDERS, useValue: folders },
        { provide: DATABASE_NAME, useValue: NAME },
        { provide: LOCAL_STORAGE, useValue: null },
      ],
    });
    minute = 0;
    spyOn(TestBed.inject(Clock), 'now').and.callFake(() => new Date(2025, 3, 6, 20, minute));
    library = TestBed.inject(Library);
    await library.open();
    backups = TestBed.inject(FolderBackups);
    await new Promise((resolve) => setTimeout(resolve, 5));
    await backups.choose();
  });

  afterEach(async () => {
    TestBed.resetTestingModule();
    await root.removeEntry(NAME, { recursive: true });
    await deleteDB(`${NAME}-backups`);
  });

  it('writes at once, and again only after a change', async () => {
    await backups.backUp();
    expect(await names()).toEqual([fileAt(0)]);
    await editAndBackUp();
    expect(JSON.parse(await read(fileAt(1))).movies).toEqual([
      jasmine.objectContaining({ title: 'Alien', length: 1 }),
    ]);
    expect([backups.state(), TestBed.inject(BackupLog).changesSinceBackup()]).toEqual(['on', 0]);
  });

  it('waits for edits to settle, and leaves an interval between backups', () => {
    const backUp = spyOn(backups, 'backUp');
    const changeAndWait = (ms: number) => {
      TestBed.inject(BackupLog).noteChange();
      TestBed.tick();
      jasmine.clock().tick(ms);
      return backUp.calls.count();
    };
    TestBed.tick();
    jasmine.clock().withMock(() => {
      expect([SETTLE_MS - 1, 1, INTERVAL_MS - 1, 1].map(changeAndWait)).toEqual([0, 1, 1, 2]);
    });
  });

  it('deletes its own older files, and never overwrites or deletes another’s', async () => {
    await folder.getFileHandle(fileAt(1), { create: true });
    await editAndBackUp();
    expect(await names()).toContain(fileAt(1).replace('.json', ' (2).json'));
    await editAndBackUp();
    await editAndBackUp();
    expect(await names()).toEqual([1, 2, 3].map(fileAt));
    expect(await read(fileAt(1))).toBe('');
  });

  const { write } = FileSystemWritableFileStream.prototype;
  const mishaps = {
    'disk is full': () => Promise.reject(new DOMException('', 'QuotaExceededError')),
    async 'did not read back'(this: FileSystemWritableFileStream, file: Blob) {
      return write.call(this, (await file.text()).replace('Alien', 'Alion'));
    },
  };
  for (const [cause, mishap] of Object.entries(mishaps)) {
    it(`keeps the good backups and no bad one, and says “${cause}”`, async () => {
      await editAndBackUp();
      const spy = spyOn(FileSystemWritableFileStream.prototype, 'write').and.callFake(mishap);
      await editAndBackUp();
      expect(await names()).toEqual([0, 1].map(fileAt));
      expect([backups.state(), backups.problem()]).toEqual([
        'failed',
        jasmine.stringContaining(cause),
      ]);
      expect(TestBed.inject(BackupLog).changesSinceBackup()).toBe(1);

      spy.and.callThrough();
      await backups.backUp();
      expect([backups.state(), await names()]).toEqual(['on', [1, 2].map(fileAt)]);
    });
  }

  it('removes a failed file that the browser has not let go of yet', async () => {
    spyOn(FileSystemWritableFileStream.prototype, 'write').and.callFake(mishaps['disk is full']);
    const remove = spyOn(FileSystemDirectoryHandle.prototype, 'removeEntry').and.callFake(() => {
      remove.and.callThrough();
      return Promise.reject(new DOMException('', 'NoModificationAllowedError'));
    });
    await editAndBackUp();
    expect(await names()).toEqual([fileAt(0)]);
  });

  it('clears away what a closed tab left half written', async () => {
    const ledger = TestBed.inject(FolderLedger);
    const [good] = (await ledger.read())!.generations;
    await edit();
    await folder.getFileHandle('half.json', { create: true });
    const half = { ...good, names: ['half.json'], changes: 1, state: 'unfinished' as const };
    await ledger.write({ folder, generations: [half, good] });
    await backups.backUp();
    expect(await names()).toEqual([0, 1].map(fileAt));
  });

  it('writes nothing of an emptied library, or of one that is no longer stored', async () => {
    const { condition } = TestBed.inject(StorageStatus);
    condition.set('cleared');
    await editAndBackUp();
    condition.set('fine');
    await library.remove(['a']);
    await backups.backUp();
    expect(await names()).toEqual([fileAt(0)]);
  });

  it('pauses without permission, and asks only when it is resumed', async () => {
    folders.mayWrite.and.resolveTo(false);
    await backups.backUp();
    expect(backups.state()).toBe('on');
    await editAndBackUp();
    expect([backups.state(), folders.askToWrite.calls.count()]).toEqual(['paused', 0]);
    folders.askToWrite.and.callFake(async () => (folders.mayWrite.and.resolveTo(true), true));
    await backups.resume();
    expect([backups.state(), await names()]).toEqual(['on', [0, 1].map(fileAt)]);
  });

  it('tells of a pause at the change, without waiting for the backup to fall due', async () => {
    TestBed.tick();
    folders.mayWrite.and.resolveTo(false);
    await edit();
    TestBed.tick();
    await new Promise((resolve) => setTimeout(resolve));
    expect(backups.state()).toBe('paused');
  });

  it('says when the folder has gone, and carries on once it is back', async () => {
    await root.removeEntry(NAME, { recursive: true });
    await editAndBackUp();
    expect(backups.problem()).toContain('moved or deleted');
    await root.getDirectoryHandle(NAME, { create: true });
    await backups.resume();
    expect([backups.problem(), await names()]).toEqual([null, [fileAt(1)]]);
  });

  it('writes one backup when two are asked for at once, and none once it is off', async () => {
    await edit();
    await Promise.all([backups.backUp(), backups.backUp()]);
    await backups.turnOff();
    await editAndBackUp();
    expect([backups.state(), await names()]).toEqual(['off', [0, 1].map(fileAt)]);
  });
});
