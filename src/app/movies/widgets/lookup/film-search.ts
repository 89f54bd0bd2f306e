import { Dialog, DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { Component, computed, DestroyRef, inject, Injector, signal } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { describeError } from '@ui/messages/describe-error';
import { LookupSettings } from '../../data/lookup/lookup-settings';
import { ChosenSource } from '../../data/lookup/providers';
import { countOf } from '../../domain/count-of';
import { Film, ID_SHAPES, SOURCE_NAMES, Wanted, wantedOf } from '../../domain/lookup/film';
import { MovieRecord } from '../../domain/movie';
import { FilmChoices } from './film-choices';
import { SourceCredit } from './source-credit';

type Search =
  | { readonly state: 'idle' | 'searching' }
  | { readonly state: 'found'; readonly films: readonly Film[] }
  | { readonly state: 'failed'; readonly message: string };

@Component({
  selector: 'app-film-search',
  imports: [FilmChoices, SourceCredit],
  host: { class: 'card stack' },
  templateUrl: './film-search.html',
  styleUrl: './film-search.css',
})
class FilmSearch {
  private readonly movie = inject<MovieRecord>(DIALOG_DATA);
  private request?: AbortController;

  protected readonly ref = inject<DialogRef<Film>>(DialogRef);
  protected readonly source = inject(ChosenSource);
  protected readonly sourceName = computed(() => SOURCE_NAMES[this.source.id()]);
  protected readonly title = this.movie.title;
  protected readonly search = signal<Search>({ state: 'idle' });
  protected readonly status = computed(() => {
    const search = this.search();
    if (search.state === 'searching') return `Searching ${this.sourceName()}…`;
    if (search.state !== 'found') return '';
    if (search.films.length) return `${countOf(search.films.length, 'result')}.`;
    return 'Nothing found. Try the original title, or an IMDb id such as tt0083658.';
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.request?.abort());
    // Someone who has never looked anything up first reads what would be sent.
    if (inject(LookupSettings).hasAgreed()) void this.find(this.title);
  }

  protected async find(typed: string): Promise<void> {
    const text = typed.trim();
    if (!text) return;
    this.request?.abort();
    const { signal } = (this.request = new AbortController());
    this.search.set({ state: 'searching' });
    const search = await this.source.search(this.wantedFor(text), signal).then(
      (films): Search => ({ state: 'found', films }),
      (error: unknown): Search => ({ state: 'failed', message: describeError(error) }),
    );
    if (!signal.aborted) this.search.set(search);
  }

  private wantedFor(text: string): Wanted {
    const own = wantedOf(this.movie);
    if (text === this.title) return own;
    const imdb = /\btt\d+\b/.exec(text)?.[0].match(ID_SHAPES.imdb)?.[0];
    const wikidata = text.match(ID_SHAPES.wikidata)?.[0];
    return { titles: [text], year: own.year, form: own.form, imdb, wikidata };
  }
}

/** Lets the user pick a movie's film. Gives null if they close the dialog. */
export function searchForFilm(movie: MovieRecord, injector: Injector): Promise<Film | null> {
  const { closed } = injector.get(Dialog).open<Film>(FilmSearch, {
    data: movie,
    ariaModal: true,
    ariaLabelledBy: 'film-search-title',
    autoFocus: '#film-search-text',
    width: '60rem',
    maxWidth: 'calc(100vw - 1.5rem)',
  });
  return firstValueFrom(closed, { defaultValue: null }).then((film) => film ?? null);
}
