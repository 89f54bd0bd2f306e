import { inject, InjectionToken, Service } from '@angular/core';
import { Observer } from 'rxjs';

export interface ReadProgress {
  readonly loaded: number;
  readonly total: number;
  /** From 0 to 1. An empty file counts as wholly read. */
  readonly fraction: number;
}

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

  readAsDataUrl(blob: Blob, options: ReadOptions = {}): Promise<string> {
    return this.read('readAsDataURL', blob, options);
  }

  /** Reads UTF-8. */
  readAsText(blob: Blob, options: ReadOptions = {}): Promise<string> {
    return this.read('readAsText', blob, options);
  }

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
      if (type === 'abort') throw new DOMException('The read was cancelled.', 'AbortError');
      if (type === 'error') throw reader.error ?? new Error('The file could not be read.');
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
