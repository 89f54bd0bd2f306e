import { TestBed } from '@angular/core/testing';
import { lastValueFrom, Subject, toArray } from 'rxjs';
import { AsyncFileReader, CREATE_FILE_READER, ReadProgress } from './async-file-reader';
import { LatestRead } from './latest-read';
import { provideReaderWords } from './reader-words';

function watch() {
  const progress = new Subject<ReadProgress>();
  return { progress, seen: lastValueFrom(progress.pipe(toArray())) };
}

describe('AsyncFileReader', () => {
  const hello = new Blob(['héllo'], { type: 'text/plain' });
  const reader = () => TestBed.inject(AsyncFileReader);

  /** Real readers that never read, so that the test can send their events. */
  function stalledReaders() {
    const readers: FileReader[] = [];
    const create = () => {
      readers.push(Object.assign(new FileReader(), { readAsText: () => undefined }));
      return readers.at(-1);
    };
    TestBed.overrideProvider(CREATE_FILE_READER, { useValue: create });
    return readers;
  }

  it('reads text, a data URL and bytes', async () => {
    expect(await reader().readAsText(hello)).toBe('héllo');
    expect(await reader().readAsDataUrl(hello)).toBe('data:text/plain;base64,aMOpbGxv');
    expect((await reader().readAsArrayBuffer(hello)).byteLength).toBe(6);
  });

  it('gives each read its own progress', async () => {
    const readers = stalledReaders();
    const [first, second] = [watch(), watch()];
    void reader().readAsText(hello, first);
    void reader().readAsText(new Blob(['ab']), second);
    readers[0].dispatchEvent(new ProgressEvent('progress', { loaded: 3 }));
    readers.forEach((each) => each.dispatchEvent(new ProgressEvent('load')));

    expect(await first.seen).toEqual([
      { loaded: 3, total: 6, fraction: 0.5 },
      { loaded: 6, total: 6, fraction: 1 },
    ]);
    expect(await second.seen).toEqual([{ loaded: 2, total: 2, fraction: 1 }]);
  });

  it('reports an empty file as wholly read, not as 0/0', async () => {
    const watched = watch();
    expect(await reader().readAsText(new Blob([]), watched)).toBe('');
    expect(await watched.seen).toEqual([{ loaded: 0, total: 0, fraction: 1 }]);
  });

  it("rejects with the reader's error and ends the progress", async () => {
    const readers = stalledReaders();
    const watched = watch();
    const error = new DOMException('The disk is gone.', 'NotReadableError');
    const read = reader().readAsText(hello, watched);
    Object.defineProperty(readers[0], 'error', { value: error });
    readers[0].dispatchEvent(new ProgressEvent('error'));

    await expectAsync(read).toBeRejectedWith(error);
    expect(await watched.seen).toEqual([]);
  });

  for (const [type, message] of [
    ['error', 'The file could not be read.'],
    ['abort', 'The read was cancelled.'],
  ]) {
    it(`never rejects with null after a bare ${type} event`, async () => {
      const readers = stalledReaders();
      const read = reader().readAsText(hello);
      readers[0].dispatchEvent(new ProgressEvent(type));
      await expectAsync(read).toBeRejectedWith(jasmine.objectContaining({ message }));
    });
  }

  it('rejects when cancelled during the read, or before it', async () => {
    const controller = new AbortController();
    const read = reader().readAsText(hello, controller);
    controller.abort(new Error('Enough.'));

    await expectAsync(read).toBeRejectedWithError('Enough.');
    await expectAsync(reader().readAsText(hello, controller)).toBeRejectedWithError('Enough.');
  });

  it('lets only the latest read finish, with LatestRead', async () => {
    const latest = new LatestRead();
    const earlier = reader().readAsText(new Blob([new Uint8Array(5e6)]), {
      signal: latest.start(),
    });
    const later = reader().readAsText(hello, { signal: latest.start() });

    await expectAsync(earlier).toBeRejectedWith(jasmine.objectContaining({ name: 'AbortError' }));
    await expectAsync(later).toBeResolvedTo('héllo');
  });

  it("stops the browser's read when cancelled, and not once it is over", async () => {
    const abort = spyOn(FileReader.prototype, 'abort').and.callThrough();
    const latest = new LatestRead();
    await reader().readAsText(hello, { signal: latest.start() });
    const read = reader().readAsText(hello, { signal: latest.start() });
    expect(abort).not.toHaveBeenCalled();
    latest.cancel();
    expect(abort).toHaveBeenCalledTimes(1);
    await expectAsync(read).toBeRejectedWith(jasmine.objectContaining({ name: 'AbortError' }));
  });

  it('starts no read that is cancelled already', async () => {
    const start = spyOn(FileReader.prototype, 'readAsText').and.callThrough();
    await expectAsync(reader().readAsText(hello, { signal: AbortSignal.abort() })).toBeRejected();
    expect(start).not.toHaveBeenCalled();
  });

  it('fails in the words that are provided', async () => {
    TestBed.configureTestingModule({
      providers: [provideReaderWords(() => ({ unreadable: () => 'Illisible.' }))],
    });
    const readers = stalledReaders();
    const read = reader().readAsText(hello);
    readers[0].dispatchEvent(new ProgressEvent('error'));
    await expectAsync(read).toBeRejectedWithError('Illisible.');
  });
});
