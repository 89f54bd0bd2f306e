import { DOCUMENT, inject, Service } from '@angular/core';

// Safari reads the blob only after the user has allowed the download.
const KEEP_BLOB_MS = 60_000;

/** Hands files to the browser to save. */
@Service()
export class Downloads {
  private readonly document = inject(DOCUMENT);

  save(blob: Blob, fileName: string): void {
    const link = this.document.createElement('a');
    link.href = URL.createObjectURL(blob);
    link.download = fileName;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_BLOB_MS);
  }
}
