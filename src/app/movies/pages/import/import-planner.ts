import { inject, Injectable } from '@angular/core';
import { filter, firstValueFrom, Observable, Subject, tap } from 'rxjs';
import { Movie } from '../../domain/movie';
import type { ChosenFile } from '../../formats/decoding/unpack';
import { ImportOptions, Preview } from '../../formats/import/import-plan';
import { MOVIES_PER_MESSAGE, Reply, Request } from '../../formats/import/messages';
import { nextTask } from '@kit/list-and-store/list/slices';
import { ModelTransformer } from '@kit/rich-models/model-transformer';
import { Batch } from '../../data/library';
import { MOVIE_TYPE } from '../../data/movie-type';
import { ImportWorker, START_IMPORT_WORKER } from './start-worker';

export interface PlanObserver {
  progress(rows: number): void;
  /** Comes well before the plan resolves, while its movies are still on their way. */
  preview(preview: Preview): void;
}

interface Line {
  readonly worker: ImportWorker;
  readonly replies: Subject<Reply>;
  /** The library as the worker knows it, once `sent` resolves. */
  library?: readonly Movie[];
  sent?: Promise<void>;
}

const WORKER_FAILED =
  'The part of Reelbook that reads files stopped or could not be downloaded. Reload the page and try again.';

/** The page's side of the worker. */
@Injectable()
export class ImportPlanner {
  private readonly startWorker = inject(START_IMPORT_WORKER);
  private readonly transformer = inject(ModelTransformer);
  private readonly Movie = inject(MOVIE_TYPE);
  private line?: Line;
  private tickets = 0;

  /** Starts the worker and shows it the library, which can happen before any file is chosen. */
  prepare(library: readonly Movie[]): Line {
    const line = (this.line ??= this.connect());
    if (line.library !== library) {
      line.library = library;
      line.sent = Promise.resolve(line.sent).then(() => this.sendLibrary(line, library));
    }
    return line;
  }

  /** The files' bytes move to the worker. */
  load(files: ChosenFile[]): void {
    const { worker } = (this.line ??= this.connect());
    worker.postMessage(
      { type: 'files', files } satisfies Request,
      files.map(({ bytes }) => bytes.buffer),
    );
  }

  async plan(
    library: readonly Movie[],
    options: ImportOptions,
    observer: PlanObserver,
  ): Promise<Batch> {
    const line = this.prepare(library);
    await line.sent;
    const put: Movie[] = [];
    const replies = this.ask(line, { type: 'plan', ticket: ++this.tickets, options }).pipe(
      tap((reply) => {
        if (reply.type === 'refused') throw new Error(reply.message);
        if (reply.type === 'progress') observer.progress(reply.rows);
        if (reply.type === 'preview') observer.preview(reply.preview);
        if (reply.type !== 'movies') return;
        put.push(...this.transformer.transform(JSON.parse(reply.json) as unknown[], this.Movie));
      }),
      filter((reply) => reply.type === 'planned'),
    );
    const { remove, posters } = await firstValueFrom(replies);
    return { put, remove, posters, basis: library };
  }

  /** Every problem of the last plan, as CSV. */
  async report(): Promise<Blob> {
    const replies = this.ask((this.line ??= this.connect()), {
      type: 'report',
      ticket: ++this.tickets,
    });
    return (await firstValueFrom(replies.pipe(filter((reply) => reply.type === 'report')))).csv;
  }

  /** Ends the worker in whatever it is doing. Plans that are under way reject. */
  stop(): void {
    this.line?.worker.terminate();
    this.line?.replies.error(new DOMException('The import was cancelled.', 'AbortError'));
    this.line = undefined;
  }

  private connect(): Line {
    const worker = this.startWorker();
    const replies = new Subject<Reply>();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => replies.next(data);
    worker.onerror = () => replies.error(new Error(WORKER_FAILED));
    return { worker, replies };
  }

  private ask({ worker, replies }: Line, request: Request & { ticket: number }): Observable<Reply> {
    worker.postMessage(request);
    return replies.pipe(filter(({ ticket }) => ticket === request.ticket));
  }

  private async sendLibrary(line: Line, library: readonly Movie[]): Promise<void> {
    let start = 0;
    do {
      const json = JSON.stringify(library.slice(start, start + MOVIES_PER_MESSAGE));
      line.worker.postMessage({ type: 'library', json, isFirst: !start } satisfies Request);
      start += MOVIES_PER_MESSAGE;
      await nextTask();
    } while (start < library.length && this.line === line);
  }
}
