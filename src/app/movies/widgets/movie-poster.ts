import { Component, computed, effect, inject, input, PendingTasks, signal } from '@angular/core';
import { AsyncFileReader } from '../../kit/file-reader/async-file-reader';
import { Library } from '../data/library';

const MOTIFS = ['sun', 'rings', 'beam', 'blinds'];

function hashOf(text: string): number {
  let hash = 7;
  for (const letter of text) hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0;
  return hash;
}

/** A movie's picture or, if it has none, a typographic poster whose look follows from its title. */
@Component({
  selector: 'app-movie-poster',
  template: `
    @if (url(); as url) {
      <img
        [src]="url"
        [alt]="'Poster of ' + (name() || 'this movie')"
        (error)="this.url.set(null)"
      />
    } @else if (url() === null) {
      <!-- The page has these words already, so they are drawn by CSS and not read out again. -->
      <div
        class="generated"
        aria-hidden="true"
        [class]="motif()"
        [style.--hue]="hash() % 360"
        [style.--title-size.cqi]="titleSize()"
      >
        <span class="credit" [attr.data-text]="directors().join(' · ')"></span>
        <span class="title" [attr.data-text]="name() || 'Untitled'"></span>
        <span class="year" [attr.data-text]="year()"></span>
      </div>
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

  private readonly library = inject(Library);
  private readonly reader = inject(AsyncFileReader);
  private readonly pendingTasks = inject(PendingTasks);

  /** Undefined while the picture is being read, and null if there is none. */
  protected readonly url = signal<string | null | undefined>(null);

  protected readonly hash = computed(() => hashOf(this.name()));
  protected readonly motif = computed(() => MOTIFS[(this.hash() >>> 3) % MOTIFS.length]);
  /** As large as the longest word and the whole title allow, in percent of the poster's width. */
  protected readonly titleSize = computed(() => {
    const longest = this.name()
      .split(/\s/)
      .reduce((most, word) => Math.max(most, word.length), 8);
    return Math.max(7, Math.min(128 / longest, 68 / Math.sqrt(this.name().length)));
  });

  constructor() {
    // `resource` would do this too, but its code would go into the app's first bundle.
    effect((onCleanup) => {
      const source = this.source();
      this.url.set(source ? undefined : null);
      if (!source) return;
      const reading = new AbortController();
      onCleanup(() => reading.abort());
      void this.urlOf(source, reading.signal)
        .catch(() => null)
        .then((url) => reading.signal.aborted || this.url.set(url))
        .finally(this.pendingTasks.add());
    });
  }

  // Unlike a blob: URL, a data: URL has no share in our origin, whatever a backup held.
  private async urlOf(source: Blob | string, signal: AbortSignal): Promise<string | null> {
    if (source instanceof Blob) return this.reader.readAsDataUrl(source, { signal });
    const poster = await this.library.poster(source);
    return poster && this.urlOf(new Blob([poster.bytes], { type: poster.type }), signal);
  }
}
