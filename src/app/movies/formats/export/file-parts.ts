import { BlobWriter } from './blob-writer';

const NOT_ASCII = /[\u0080-\uffff]/;
const encoder = new TextEncoder();

function byteLength(text: string): number {
  return NOT_ASCII.test(text) ? encoder.encode(text).length : text.length;
}

/** What stands around and between the entries of every file, and how large a file may be. */
export interface FileLayout {
  readonly extension: string;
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
  private entries = new BlobWriter();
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
    this.entries.write(this.used ? this.layout.separator + entry : entry);
    this.used += size;
  }

  /** A file on its own is called "name.csv", and one of several "name-2-of-3.csv". */
  finish(name: string): File[] {
    this.closeFile();
    const { extension, type } = this.layout;
    return this.files.map((file, index, { length }) => {
      const place = length > 1 ? `-${index + 1}-of-${length}` : '';
      return new File([file], `${name}${place}.${extension}`, { type });
    });
  }

  private closeFile(): void {
    const { head, tail } = this.layout;
    this.files.push(new Blob([head, this.entries.finish(), tail]));
    this.entries = new BlobWriter();
    this.used = 0;
  }
}
