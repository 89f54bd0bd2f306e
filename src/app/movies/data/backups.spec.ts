import { TestBed } from '@angular/core/testing';
import { BackupLog } from './backup-log';
import { Backups } from './backups';
import { Clock } from '../../platform/clock';
import { Downloads } from '../../platform/downloads';
import { Library } from './library';
import { provideTestLibrary } from './library.testing';
import { Toasts } from '../../ui/messages/toasts';

describe('Backups', () => {
  let save: jasmine.Spy;
  let noteBackup: jasmine.Spy;
  let poster: jasmine.Spy;
  const savedMovies = async () => JSON.parse(await save.calls.argsFor(0)[0].text()).movies;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [provideTestLibrary([{ id: 'a', title: 'Léon', posterId: 'p' }])],
    });
    spyOn(TestBed.inject(Clock), 'today').and.returnValue('2024-03-05');
    save = spyOn(TestBed.inject(Downloads), 'save');
    noteBackup = spyOn(TestBed.inject(BackupLog), 'noteBackup');
    poster = spyOn(TestBed.inject(Library), 'poster');
  });

  it('opens the library, saves it with its posters and notes the time', async () => {
    poster.withArgs('p').and.resolveTo({ type: 'image/png', bytes: Uint8Array.of(3, 16) });
    await TestBed.inject(Backups).download();

    expect(save).toHaveBeenCalledOnceWith(jasmine.any(Blob), 'reelbook-backup-2024-03-05.json');
    expect((await savedMovies())[0].poster).toEqual({ type: 'image/png', bytes: 'AxA=' });
    expect(noteBackup).toHaveBeenCalled();
  });

  it('still saves the movies when a poster cannot be read, and says so', async () => {
    poster.and.rejectWith(new Error('Storage is gone.'));
    await TestBed.inject(Backups).download();

    expect((await savedMovies())[0].title).toBe('Léon');
    expect(TestBed.inject(Toasts).all()[0].text).toContain('lacks 1 poster');
  });

  it('saves and notes nothing when it is cancelled', async () => {
    const controller = new AbortController();
    poster.and.callFake(async () => controller.abort());
    await expectAsync(
      TestBed.inject(Backups).download({ signal: controller.signal }),
    ).toBeRejected();
    expect(save).not.toHaveBeenCalled();
    expect(noteBackup).not.toHaveBeenCalled();
  });

  it('saves and notes nothing when the library cannot be opened', async () => {
    spyOn(TestBed.inject(Library), 'open').and.rejectWith(new Error('Locked.'));
    await expectAsync(TestBed.inject(Backups).download()).toBeRejectedWithError('Locked.');
    expect(save).not.toHaveBeenCalled();
    expect(noteBackup).not.toHaveBeenCalled();
  });
});
