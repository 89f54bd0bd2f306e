import { Component, inject, input } from '@angular/core';
import { Movie } from '../../domain/movie';
import { Catalogue, MAX_PRINTED_MOVIES } from './catalogue';
import { Printer } from './printer';

@Component({
  selector: 'app-print-card',
  imports: [Catalogue],
  template: `
    <div class="stack">
      <h3>Printed catalogue</h3>
      <p class="muted">
        A list made for paper, in the order of the table, of up to {{ limit.toLocaleString('en') }}
        movies.
      </p>
      @if (movies().length > limit) {
        <p class="notice">
          Only the first {{ limit.toLocaleString('en') }} will be printed. Filter by decade or genre
          to print the rest in volumes.
        </p>
      }
      <button type="button" class="button" (click)="printer.print()">Print or save as PDF</button>
    </div>
    <div class="preview" role="img" aria-label="The top of the catalogue’s first page">
      <app-catalogue [movies]="movies()" [filters]="filters()" [shown]="10" />
    </div>
  `,
  styleUrl: './print-card.css',
})
export class PrintCard {
  readonly movies = input.required<readonly Movie[]>();
  readonly filters = input.required<readonly string[]>();

  protected readonly printer = inject(Printer);
  protected readonly limit = MAX_PRINTED_MOVIES;
}
