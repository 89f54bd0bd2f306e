const PIECE_LENGTH = 500_000;

/**
 * Builds a large file from texts. Encoding it all at once would freeze the page, so it becomes
 * blobs a piece at a time, which the browser can also move to disk.
 */
export class BlobWriter {
  private readonly pieces: Blob[] = [];
  private text = '';

  write(text: string): void {
    this.text += text;
    if (this.text.length < PIECE_LENGTH) return;
    this.pieces.push(new Blob([this.text]));
    this.text = '';
  }

  finish(type = ''): Blob {
    return new Blob([...this.pieces, this.text], { type });
  }
}
