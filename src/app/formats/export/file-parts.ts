const NOT_ASCII = /[\u0080-\uffff]/;
const encoder = new TextEncoder();

function byteLength(text: string): number {
  return NOT_ASCII.test(text) ? encoder.encode(text).length : text.length;
}

/** What stands around and between the entries of every file, and how large a file may be. */
export interface FileLayout {
  readonly type: string;
  readonly head: string;
  readonly separator: string;
  readonly tail: string;
  readonly maxBytes: number;
}

/** Packs entries, in order, into as few files as a size limit allows. Each is whole in itself. */
export class FileParts {
  private readonly files: Blob[] = [];
  private readonly room: number;
  private entries: string[] = [];
  private used = 0;

  constructor(private readonly layout: FileLayout) {
    this.room = layout.maxBytes - byteLength(layout.head + layout.tail);
  }

  /** `title` names the entry if no file can hold it. */
  add(entry: string, title: string): void {
    const size = byteLength(entry + this.layout.separator);
    if (size > this.room) {
      throw new RangeError(
        `“${title}” alone is larger than the ${this.layout.maxBytes / 1e6} MB that one file may hold. Shorten its notes or reviews.`,
      );
    }
    if (this.used + size > this.room) this.closeFile();
    this.entries.push(entry);
    this.used += size;
  }

  finish(): Blob[] {
    this.closeFile();
    return this.files;
  }

  // The browser can move a Blob to disk, so only one file's text is in memory at a time.
  private closeFile(): void {
    const { type, head, separator, tail } = this.layout;
    this.files.push(new Blob([head, this.entries.join(separator), tail], { type }));
    this.entries = [];
    this.used = 0;
  }
}

/** "diary.csv" for a file on its own, and "diary-2-of-3.csv" for one of several. */
export function nameParts(parts: readonly Blob[], stem: string, extension: string): File[] {
  return parts.map((part, index) => {
    const place = parts.length > 1 ? `-${index + 1}-of-${parts.length}` : '';
    return new File([part], `${stem}${place}.${extension}`, { type: part.type });
  });
}
