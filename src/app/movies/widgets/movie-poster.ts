import {
  Component,
  computed,
  effect,
  inject,
  Injector,
  input,
  PendingTasks,
  signal,
} from '@angular/core';
import { AsyncFileReader } from '../../kit/file-reader/async-file-reader';
import { Library } from '../data/library';
import { GeneratedPoster } from './generated-poster';

/** A movie's picture or, if it has none, a typographic poster whose look follows from its title. */
@Component({
  selector: 'app-movie-poster',
  imports: [GeneratedPoster],
  template: `
    @if (url(); as url) {
      <img
        [src]="url"
        [alt]="'Poster of ' + (name() || 'this movie')"
        (error)="this.url.set(null)"
      />
    } @else {
      <!-- It also stands in while the picture is read, so that a wall never has a blank tile. -->
      <app-generated-poster [name]="name()" [year]="year()" [directors]="directors()" />
    }
  `,
  styleUrl: './movie-poster.css',
})
export class MoviePoster {
  readonly name = input.required<string>();
  readonly year = input<number | null>(null);
  readonly directors = input<readonly string[]>([]);
  /** A picture, or the id of a stored one. */
  readonly source = input<Blob | string | null>(null);
  /** The address of a looked-up picture, which is shown if there is no `source`. */
  readonly address = input<string | null>(null);

  private readonly injector = inject(Injector);
  private readonly library = inject(Library);
  private readonly reader = inject(AsyncFileReader);
  private readonly pendingTasks = inject(PendingTasks);
  /** A synced picture comes after its movie, and any stored one after a stored first screen. */
  private readonly hasArrived = computed(() => {
    const source = this.source();
    if (typeof source !== 'string' || !this.library.isOpen()) return null;
    return this.library.latePosters().has(source);
  });

  /** Undefined while the picture is being read, and null if there is none. */
  protected readonly url = signal<string | null | undefined>(null);

  constructor() {
    effect((onCleanup) => {
      const source = this.source();
      this.hasArrived();
      const address = this.address();
      this.url.set(source || address ? undefined : null);
      if (!source && !address) return;
      const reading = new AbortController();
      onCleanup(() => reading.abort());
      void (source ? this.urlOf(source, reading.signal) : this.copyOf(address!, reading.signal))
        .catch(() => null)
        .then((url) => reading.signal.aborted || this.url.set(url))
        .finally(this.pendingTasks.add());
    });
  }

  private async copyOf(address: string, signal: AbortSignal): Promise<string | null> {
    const { PosterCopies } = await import('../data/lookup/poster-copies');
    const copy = await this.injector.get(PosterCopies).get(address, signal);
    return copy && this.urlOf(copy, signal);
  }

  // Unlike a blob: URL, a data: URL has no share in our origin, whatever a backup held.
  private async urlOf(source: Blob | string, signal: AbortSignal): Promise<string | null> {
    if (source instanceof Blob) return this.reader.readAsDataUrl(source, { signal });
    const poster = await this.library.poster(source);
    return poster && this.urlOf(new Blob([poster.bytes], { type: poster.type }), signal);
  }
}
