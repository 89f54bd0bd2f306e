import { Component, computed, input, output, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Pair } from '../../domain/duplicates/find-duplicates';
import { fullerOf, mergePair } from '../../domain/duplicates/merge-pair';
import { Movie } from '../../domain/movie';
import { MoviePoster } from '../../widgets/movie-poster';
import { factsOf, holdingsOf, nameOf, sourcesOf, whyProposed } from './describe-pair';

export interface MergeChoice {
  readonly kept: Movie;
  readonly other: Movie;
}

/** Two entries side by side, and the one that they would become. */
@Component({
  selector: 'app-pair-card',
  imports: [MoviePoster, RouterLink],
  templateUrl: './pair-card.html',
  styleUrl: './pair-card.css',
  host: { class: 'card stack', role: 'group', tabindex: '-1', '[attr.aria-label]': 'label()' },
})
export class PairCard {
  readonly pair = input.required<Pair>();
  readonly merged = output<MergeChoice>();
  readonly dismissed = output();

  protected readonly describe = { factsOf, holdingsOf, nameOf, sourcesOf, whyProposed };
  protected readonly chosenId = signal<string | null>(null);
  protected readonly label = computed(() => this.pair().movies.map(nameOf).join(' and '));
  protected readonly choice = computed((): MergeChoice => {
    const { movies } = this.pair();
    const kept = movies.find(({ id }) => id === this.chosenId()) ?? fullerOf(movies);
    return { kept, other: movies[kept === movies[0] ? 1 : 0] };
  });
  protected readonly result = computed(() => mergePair(this.choice().kept, this.choice().other));
}
