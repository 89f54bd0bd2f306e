import { Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Authorizer } from '@kit/policies/authorizer';
import { Library } from '../../data/library';
import { countOf } from '../../domain/count-of';
import { lacksDetails, lacksFacts } from '../../domain/lookup/needs';

/** Leads to the lookup, if some of the user's movies have use for it. */
@Component({
  selector: 'app-lookup-offer',
  imports: [RouterLink],
  template: `
    @if (offer(); as offer) {
      <div class="notice cluster">
        <p>{{ offer }}</p>
        <a class="button small" routerLink="/lookup">Look up details</a>
      </div>
    }
  `,
  styles: ':host { display: contents; } div { justify-content: space-between; }',
})
export class LookupOffer {
  /** Whether to offer it for posters and cast alone, which no statistic needs. */
  readonly forPosters = input(false);

  private readonly authorizer = inject(Authorizer);
  private readonly library = inject(Library);

  protected readonly offer = computed(() => {
    if (!this.authorizer.allows('edit')) return null;
    const untried = this.library.movies().filter((it) => !it.sample && !it.lookedUp);
    const bare = untried.filter(lacksFacts).length;
    const lack = (count: number): string => countOf(count, 'movie lacks', 'movies lack');
    if (bare) {
      return `${lack(bare)} a genre, a director or a length. Reelbook can fill those in, and add posters.`;
    }
    const plain = this.forPosters() && untried.filter(lacksDetails).length;
    return plain && `${lack(plain)} a poster, a cast or a country. Reelbook can add those.`;
  });
}
