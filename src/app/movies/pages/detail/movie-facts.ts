import { Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Movie } from '../../domain/movie';
import { KIND_NAMES } from '../../widgets/kind-names';
import { MovieEdits } from './movie-edits';

interface Fact {
  readonly term: string;
  readonly links: readonly { readonly text: string; readonly filter: Record<string, string> }[];
}

function factOf(term: string, parameter: string, values: readonly string[]): Fact {
  return { term, links: values.map((text) => ({ text, filter: { [parameter]: text } })) };
}

/** What is true of a movie for everyone. Each fact leads to the movies that share it. */
@Component({
  selector: 'app-movie-facts',
  imports: [RouterLink],
  templateUrl: './movie-facts.html',
  styleUrl: './movie-facts.css',
})
export class MovieFacts {
  readonly movie = input.required<Movie>();
  readonly editable = input.required<boolean>();

  private readonly edits = inject(MovieEdits);

  protected readonly facts = computed((): Fact[] => {
    const { directors, released, genres, kind, countries, languages } = this.movie();
    const ifKnown = [
      factOf(countries.length > 1 ? 'Countries' : 'Country', 'country', countries),
      factOf(languages.length > 1 ? 'Languages' : 'Language', 'language', languages),
    ];
    return [
      factOf('Directed by', 'director', directors),
      factOf('Year', 'year', released === null ? [] : [String(released)]),
      factOf(genres.length > 1 ? 'Genres' : 'Genre', 'genre', genres),
      { term: 'Kind', links: [{ text: KIND_NAMES[kind], filter: { kind } }] },
      ...ifKnown.filter(({ links }) => links.length),
    ];
  });
  protected readonly canShorten = computed(() => (this.movie().length ?? 0) > Movie.LENGTH.min);
  protected readonly canLengthen = computed(() => this.movie().length !== Movie.LENGTH.max);

  protected shorten(): void {
    if (this.canShorten()) void this.edits.apply(this.movie(), (movie) => movie.makeShorter());
  }

  protected lengthen(): void {
    if (this.canLengthen()) void this.edits.apply(this.movie(), (movie) => movie.makeLonger());
  }
}
