import { Component, computed, input } from '@angular/core';
import { Movie } from '@movies/domain/movie';
import { Viewing } from '@movies/domain/movie-parts';
import { oneLine } from '../../widgets/one-line';

const QUESTIONS: Record<string, (movie: Movie) => unknown> = {
  'instanceof Movie': (movie) => movie instanceof Movie,
  'typeof makeLonger': (movie) => typeof movie.makeLonger,
  'length + 1': (movie) => movie.length! + 1,
  '!!watched': (movie) => !!movie.watched,
  'tags.length': (movie) => movie.tags.length,
  'every viewing is a Viewing': (movie) => movie.viewings.every((each) => each instanceof Viewing),
};

function answer(ask: () => unknown): string {
  try {
    return oneLine(ask());
  } catch {
    return 'throws';
  }
}

/** Asks the same questions of the usual shortcut and of a hydrated movie. */
@Component({
  selector: 'app-model-comparison',
  template: `
    <table class="data-table" aria-label="Comparison">
      <thead>
        <tr>
          <th scope="col">Question</th>
          <th scope="col">Object<wbr />.assign</th>
          <th scope="col">transform</th>
        </tr>
      </thead>
      <tbody>
        @for (row of rows(); track row.question) {
          <tr>
            <th scope="row">{{ row.question }}&ngsp;</th>
            <td>
              @if (row.assigned === row.hydrated) {
                {{ row.assigned }}
              } @else {
                <mark>{{ row.assigned }}</mark>&ngsp;
              }
            </td>
            <td>{{ row.hydrated }}&ngsp;</td>
          </tr>
        }
      </tbody>
    </table>
  `,
  styles: `
    tbody {
      font: 0.8125rem/1.5 var(--mono);
    }
    .data-table :is(th, td) {
      padding-right: 0.5rem;
    }
    tbody th {
      font-weight: 400;
    }
    mark {
      padding: 0.1em 0.3em;
      border-radius: 0.25rem;
      background: var(--danger-soft);
      color: var(--danger);
      font-weight: 700;
    }
  `,
})
export class ModelComparison {
  readonly json = input.required<unknown>();
  readonly hydrated = input.required<Movie>();

  protected readonly rows = computed(() => {
    const assigned = Object.assign(new Movie(), this.json());
    return Object.entries(QUESTIONS).map(([question, ask]) => ({
      question,
      assigned: answer(() => ask(assigned)),
      hydrated: answer(() => ask(this.hydrated())),
    }));
  });
}
