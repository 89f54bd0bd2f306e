import { Component, computed, input } from '@angular/core';
import { Movie } from '../../domain/movie';
import { externalIdsOf } from './external-ids';

/** The ids and the spare columns that came with an import. */
@Component({
  selector: 'app-imported-details',
  template: `
    @if (ids().length || extra().length) {
      <section class="stack">
        <h2>Other details</h2>
        <dl>
          @for (each of ids(); track each.site) {
            <dt>{{ each.site }}</dt>
            <dd>
              @if (each.url) {
                <a target="_blank" rel="noreferrer" [href]="each.url">{{ each.id }}</a>
              } @else {
                {{ each.id }}
              }
            </dd>
          }
          @for (column of extra(); track column[0]) {
            <dt>{{ column[0] }}</dt>
            <dd class="prose" [textContent]="column[1]"></dd>
          }
        </dl>
      </section>
    }
  `,
  styleUrl: './section.css',
  styles: `
    :host {
      display: contents;
    }

    dl {
      display: grid;
      grid-template-columns: fit-content(40%) minmax(0, 1fr);
      gap: 0.4rem 1.5rem;
    }

    dt {
      color: var(--muted);
      overflow-wrap: anywhere;
    }
  `,
})
export class ImportedDetails {
  readonly movie = input.required<Movie>();

  protected readonly ids = computed(() => externalIdsOf(this.movie()));
  protected readonly extra = computed(() => Object.entries(this.movie().extra));
}
