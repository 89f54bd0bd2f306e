import { Component, DestroyRef, inject, Injector, signal } from '@angular/core';
import { Subject } from 'rxjs';
import { FileInput } from '@kit/file-input/file-input';
import {
  AsyncFileReader,
  CREATE_FILE_READER,
  ReadProgress,
} from '@kit/file-reader/async-file-reader';
import { LatestRead } from '@kit/file-reader/latest-read';
import { drawPicture } from '../../widgets/draw-picture';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { oneLine } from '../../widgets/one-line';
import { slowDiskReader } from './slow-disk-reader';

type Method = 'readAsDataUrl' | 'readAsText' | 'readAsArrayBuffer';

interface Read {
  readonly name: string;
  readonly progress: () => ReadProgress;
}

const large = (): Promise<File> => drawPicture('large.png', 1280, 10);
const small = (): Promise<File> => drawPicture('small.png', 160, 190);

function startOf(result: string | ArrayBuffer): string {
  if (typeof result === 'string') return oneLine(result.slice(0, 120));
  return `[${new Uint8Array(result).subarray(0, 24).join(', ')}]`;
}

@Component({
  selector: 'app-file-reader-demo',
  imports: [EventLogView, FileInput],
  templateUrl: './file-reader-demo.html',
  styleUrl: './file-reader-demo.css',
})
export class FileReaderDemo {
  protected readonly log = new EventLog();
  protected readonly disk = signal('slow');
  protected readonly method = signal('readAsDataUrl');
  protected readonly onlyLatest = signal(true);
  protected readonly reads = signal<readonly Read[]>([]);
  protected readonly shown = signal<{ name: string; picture?: string; start: string } | null>(null);

  private readonly latest = new LatestRead();
  private readonly running = new Set<LatestRead>();
  private readonly reader = Injector.create({
    parent: inject(Injector),
    providers: [AsyncFileReader, { provide: CREATE_FILE_READER, useValue: () => this.newReader() }],
  }).get(AsyncFileReader);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.cancel());
  }

  protected async readSamples(...names: ('large' | 'small' | 'empty')[]): Promise<void> {
    const make = { large, small, empty: () => Promise.resolve(new File([], 'empty.txt')) };
    const files = await Promise.all(names.map((name) => make[name]()));
    await Promise.all(files.map((file) => this.read(file)));
  }

  protected async read(file: File): Promise<void> {
    const { name, size } = file;
    const method = this.method() as Method;
    const latest = this.onlyLatest() ? this.latest : new LatestRead();
    const state = signal<ReadProgress>({ loaded: 0, total: size, fraction: 0 });
    const progress = new Subject<ReadProgress>();
    progress.subscribe((each) => state.set(each));
    this.running.add(latest);
    this.reads.update((reads) => [...reads.slice(-1), { name, progress: state }]);
    this.log.add(`${method}(${name})`);
    try {
      const result = await this.reader[method](file, { signal: latest.start(), progress });
      const isPicture = typeof result === 'string' && result.startsWith('data:image/');
      this.shown.set({ name, picture: isPicture ? result : undefined, start: startOf(result) });
      this.log.add(`${name} resolved`, 'good');
    } catch (error) {
      this.log.add(`${name} rejected with ${oneLine(error)}`, 'bad');
    }
  }

  protected cancel(): void {
    this.running.forEach((read) => read.cancel());
    this.running.clear();
  }

  private newReader(): FileReader {
    const disk = this.disk();
    return disk === 'slow' || disk === 'failing' ? slowDiskReader(disk) : new FileReader();
  }
}
