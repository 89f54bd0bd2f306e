import {
  Component,
  DestroyRef,
  ElementRef,
  inject,
  input,
  model,
  signal,
  viewChild,
} from '@angular/core';
import { FormValueControl } from '@angular/forms/signals';
import { Subject } from 'rxjs';
import { DropZone } from '@kit/file-input/drop-zone';
import { FileInput } from '@kit/file-input/file-input';
import { FileRefusal } from '@kit/file-input/file-rules';
import { ReadProgress } from '@kit/file-reader/async-file-reader';
import { LatestRead } from '@kit/file-reader/latest-read';
import { describeError } from '@ui/messages/describe-error';
import { MoviePoster } from '../../widgets/movie-poster';
import { MovieDraft } from './movie-draft';
import { PosterMaker } from './poster-maker';

/** A form control for a poster, which is picked, dropped or pasted. */
@Component({
  selector: 'app-poster-field',
  imports: [DropZone, FileInput, MoviePoster],
  templateUrl: './poster-field.html',
  styleUrl: './poster-field.css',
})
export class PosterField implements FormValueControl<MovieDraft['poster']> {
  readonly value = model<MovieDraft['poster']>(null);
  /** Gives the words for the poster that stands in while there is no picture. */
  readonly movie = input.required<MovieDraft>();

  private readonly maker = inject(PosterMaker);
  private readonly picker = viewChild.required<ElementRef<HTMLElement>>('picker');
  private readonly latest = new LatestRead();
  private making = Promise.resolve(true);

  protected readonly maxBytes = 20 * 1024 * 1024;
  /** Null unless a picture is being read. */
  protected readonly progress = signal<number | null>(null);
  protected readonly problems = signal<readonly string[]>([]);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.latest.cancel());
  }

  /** Waits for a picture that is still being read. Gives false if that one is refused. */
  async ready(): Promise<boolean> {
    while (this.progress() !== null) if (!(await this.making)) return false;
    return true;
  }

  /** The form calls this on its own reset. */
  reset(): void {
    this.latest.cancel();
    this.progress.set(null);
    this.problems.set([]);
  }

  protected pick([file]: File[]): void {
    this.making = this.make(file);
  }

  protected refuse(refusals: FileRefusal[]): void {
    this.problems.set(refusals.map(({ message }) => message));
  }

  protected remove(): void {
    this.reset();
    this.value.set(null);
    this.picker().nativeElement.focus();
  }

  private async make(file: File): Promise<boolean> {
    const signal = this.latest.start();
    const progress = new Subject<ReadProgress>();
    progress.subscribe(({ fraction }) => this.progress.set(fraction));
    this.progress.set(0);
    this.problems.set([]);
    try {
      const poster = await this.maker.make(file, { signal, progress });
      if (!signal.aborted) this.value.set(poster);
      return true;
    } catch (error) {
      if (!signal.aborted) this.problems.set([describeError(error)]);
      return signal.aborted;
    } finally {
      if (!signal.aborted) this.progress.set(null);
    }
  }
}
