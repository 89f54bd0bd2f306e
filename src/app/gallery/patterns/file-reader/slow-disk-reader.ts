export type Disk = 'slow' | 'failing';

const PAUSE = 100;
const SMALLEST_CHUNK = 8192;
const MOST_CHUNKS = 20;

/** A real disk is too quick to watch. This one reports its way through a file, then reads it. */
export function slowDiskReader(disk: Disk): FileReader {
  // The class is made here, because there is no FileReader to extend while the page is prerendered.
  class SlowDiskReader extends FileReader {
    private cancelled = false;

    override readAsDataURL(blob: Blob): void {
      void this.crawl(blob, () => super.readAsDataURL(blob));
    }

    override readAsText(blob: Blob): void {
      void this.crawl(blob, () => super.readAsText(blob));
    }

    override readAsArrayBuffer(blob: Blob): void {
      void this.crawl(blob, () => super.readAsArrayBuffer(blob));
    }

    override abort(): void {
      this.cancelled = true;
      super.abort();
      this.dispatchEvent(new ProgressEvent('abort'));
    }

    private async crawl(blob: Blob, finish: () => void): Promise<void> {
      const chunk = Math.max(SMALLEST_CHUNK, Math.ceil(blob.size / MOST_CHUNKS));
      let loaded = 0;
      do {
        await new Promise((resolve) => setTimeout(resolve, PAUSE));
        if (this.cancelled) return;
        loaded = Math.min(blob.size, loaded + chunk);
        this.dispatchEvent(new ProgressEvent('progress', { loaded, total: blob.size }));
        if (disk === 'failing' && loaded >= blob.size / 2) return this.fail();
      } while (loaded < blob.size);
      finish();
    }

    private fail(): void {
      const value = new DOMException('The disk stopped answering.', 'NotReadableError');
      Object.defineProperty(this, 'error', { value });
      this.dispatchEvent(new ProgressEvent('error'));
    }
  }
  return new SlowDiskReader();
}
