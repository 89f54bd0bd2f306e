import { Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { toParams } from '@movies/domain/query/movie-query';
import { formatSort, parseSort } from '@movies/domain/query/sorts';
import { MovieView } from '../movie-view';
import { sortChoices } from './sort-choices';

const LAYOUTS = [
  { name: 'table', label: 'Table' },
  { name: 'posters', label: 'Posters' },
] as const;

/** The order and the layout of the matches, and the way to suggestions among them. */
@Component({
  selector: 'app-list-toolbar',
  imports: [RouterLink],
  template: `
    <a class="button quiet small" routerLink="/watch" [queryParams]="params()">What to watch</a>
    <select #sort aria-label="Sort" (change)="sortBy(sort.value)">
      @for (choice of choices(); track choice.value) {
        <option [value]="choice.value" [selected]="choice.value === chosen()">
          {{ choice.label }}
        </option>
      }
    </select>
    <div role="group" aria-label="Layout">
      @for (layout of layouts; track layout.name) {
        <button
          type="button"
          class="button small"
          [title]="layout.label"
          [attr.aria-label]="layout.label"
          [attr.aria-pressed]="view.layout() === layout.name"
          (click)="view.switchTo(layout.name)"
        >
          <span class="icon" [class]="layout.name"></span>
        </button>
      }
    </div>
  `,
  styleUrl: './list-toolbar.css',
})
export class ListToolbar {
  protected readonly layouts = LAYOUTS;
  protected readonly view = inject(MovieView);
  protected readonly params = computed(() => toParams(this.view.settled().linked));
  protected readonly choices = computed(() =>
    sortChoices(this.view.sort(), this.view.query().list.length === 1),
  );
  protected readonly chosen = computed(() => {
    const sort = this.view.sort();
    return sort ? formatSort(sort) : '';
  });

  protected sortBy(value: string): void {
    this.view.change({ sort: parseSort(value) });
  }
}
