import { inject, InjectionToken, Service } from '@angular/core';
import { Observer } from 'rxjs';
import { READER_WORDS } from './reader-words';

/** How far one read has come. */
export interface ReadProgress {
  /** The bytes read so far. */
  readonly loaded: number;
  /** The file's size in bytes. */
  readonly total: number;
  /** From 0 to 1. An empty file counts as wholly read. */
  readonly fraction: number;
}

/** How to follow and cancel one read. */
export interface ReadOptions {
  /** Cancels the read, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Hears of this read alone, and completes when it ends in any way. Pass a `Subject`. */
  readonly progress?: Observer<ReadProgress>;
}

/** Makes the reader for one read. Replace it to have reads that are slow or fail. */
export const CREATE_FILE_READER = new InjectionToken<() => FileReader>('CREATE_FILE_READER', {
  factory: () => () => new FileReader(),
});

/** FileReader as promises, with progress and cancellation. */
@Service()
export class AsyncFileReader {
  private readonly createReader = inject(CREATE_FILE_READER);
  private readonly words = inject(READER_WORDS);

  /** Reads a `data:` URL, such as an `<img>` can show. */
  readAsDataUrl(blob: Blob, options: ReadOptions = {}): Promise<string> {
    return this.read('readAsDataURL', blob, options);
  }

  /** Reads UTF-8. */
  readAsText(blob: Blob, options: ReadOptions = {}): Promise<string> {
    return this.read('readAsText', blob, options);
  }

  /** Reads the bytes. */
  readAsArrayBuffer(blob: Blob, options: ReadOptions = {}): Promise<ArrayBuffer> {
    return this.read('readAsArrayBuffer', blob, options);
  }

  private async read<T extends string | ArrayBuffer>(
    method: 'readAsDataURL' | 'readAsText' | 'readAsArrayBuffer',
    blob: Blob,
    { signal, progress }: ReadOptions,
  ): Promise<T> {
    const reader = this.createReader();
    const abort = (): void => reader.abort();
    const report = (loaded: number): void =>
      progress?.next({ loaded, total: blob.size, fraction: blob.size ? loaded / blob.size : 1 });

    try {
      signal?.throwIfAborted();
      signal?.addEventListener('abort', abort);
      const { type } = await new Promise<ProgressEvent>((resolve) => {
        reader.onload = reader.onerror = reader.onabort = resolve;
        reader.onprogress = ({ loaded }) => loaded < blob.size && report(loaded);
        reader[method](blob);
      });
      signal?.throwIfAborted();
      if (type === 'abort') throw new DOMException(this.words.cancelled(), 'AbortError');
      if (type === 'error') throw reader.error ?? new Error(this.words.unreadable());
      // Browsers may skip the last progress event, and send none for an empty file.
      report(blob.size);
      return reader.result as T;
    } finally {
      signal?.removeEventListener('abort', abort);
      // The promise carries a failure. Sending it here too would report it twice.
      progress?.complete();
    }
  }
}
