import { Component, computed, ElementRef, inject, input, viewChild } from '@angular/core';
import { MovieMatches } from '../../data/lookup/movie-matches';
import { formatDate } from '../../domain/calendar-date';
import { SOURCE_NAMES } from '../../domain/lookup/film';
import { DetailField, isIdField, originsOf, withoutLookedUp } from '../../domain/lookup/provenance';
import { Movie } from '../../domain/movie';
import { FilmPicker } from '../../widgets/lookup/film-picker';
import { SourceCredit } from '../../widgets/lookup/source-credit';

const FIELD_NAMES: Readonly<Record<DetailField, string>> = {
  originalTitle: 'Original title',
  released: 'Year',
  genres: 'Genres',
  directors: 'Directors',
  length: 'Length',
  description: 'Description',
  countries: 'Countries',
  languages: 'Languages',
  cast: 'Cast',
  posterUrl: 'Poster',
  imdb: 'IMDb id',
  tmdb: 'TMDB id',
  wikidata: 'Wikidata id',
};

/** Where a movie's looked-up values came from, and the ways to find others. */
@Component({
  selector: 'app-movie-sources',
  imports: [SourceCredit],
  templateUrl: './movie-sources.html',
  styleUrl: './section.css',
  styles: `
    :host {
      display: contents;
    }

    .data-table :is(th, td) {
      padding-block: 0.25rem;
      vertical-align: middle;
    }

    .date {
      white-space: nowrap;
    }

    tbody th {
      font-weight: inherit;
    }
  `,
})
export class MovieSources {
  readonly movie = input.required<Movie>();
  readonly editable = input.required<boolean>();

  private readonly matches = inject(MovieMatches);
  private readonly picker = inject(FilmPicker);
  private readonly findButton = viewChild<ElementRef<HTMLElement>>('findButton');

  protected readonly values = computed(() =>
    [...originsOf(this.movie())].map(([field, { source, date }]) => ({
      ...{ field, source, date: formatDate(date), name: FIELD_NAMES[field] },
      from: field === 'posterUrl' && source === 'wikidata' ? 'Wikipedia' : SOURCE_NAMES[source],
      // The ids are the match itself, and go with "Wrong match".
      isRemovable: !isIdField(field),
    })),
  );
  protected readonly sources = computed(() => [...new Set(this.values().map((it) => it.source))]);
  protected readonly article = computed(() => {
    const id = encodeURIComponent(this.movie().ids.wikidata ?? '');
    const hasPoster = this.values().some(({ from }) => from === 'Wikipedia');
    return hasPoster && id && `https://www.wikidata.org/wiki/Special:GoToLinkedPage/enwiki/${id}`;
  });

  protected async find(movie = this.movie().toJSON()): Promise<void> {
    const film = await this.picker.pick(movie);
    if (film) await this.matches.choose(movie, film);
  }

  protected async reject(): Promise<void> {
    const movie = withoutLookedUp(this.movie().toJSON());
    this.findButton()?.nativeElement.focus();
    if (await this.matches.refuse(movie)) await this.find(movie);
  }

  protected remove(field: DetailField): void {
    this.findButton()?.nativeElement.focus({ preventScroll: true });
    void this.matches.remove(this.movie(), field, FIELD_NAMES[field]);
  }
}
