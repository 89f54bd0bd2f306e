import { Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Diary, DIARY_FILTERS } from '../../domain/diary/build-diary';
import { FilterName, FILTERS } from '../../domain/query/filters';
import { MovieQuery, parseQuery, toParams } from '../../domain/query/movie-query';
import { UrlParams } from '@kit/multi-filter/url-params/url-params';

const LABELS = { viewed: 'Year', rating: 'Rating', genre: 'Genre', decade: 'Decade', tag: 'Tag' };

/** A longer menu would be of no use. The table's filters can search for the rest. */
const MOST_OPTIONS = 300;

function optionsOf(name: FilterName, known: Iterable<unknown> = []): string[] {
  const values = Array.from(known, String);
  if (name === 'genre' || name === 'tag') {
    return values.slice(0, MOST_OPTIONS).sort((a, b) => a.localeCompare(b));
  }
  return values.filter((value) => !value.includes('-')).sort((a, b) => +b - +a);
}

/** The search, and a menu for each filter that a diary is most often read by. */
@Component({
  selector: 'app-diary-filters',
  imports: [RouterLink],
  template: `
    <input
      #search
      type="search"
      aria-label="Search the diary"
      placeholder="Title, director or cast"
      autocomplete="off"
      spellcheck="false"
      [value]="query().q"
      (input)="change({ q: search.value }, 'search')"
    />
    <div class="menus">
      @for (menu of menus(); track menu.name) {
        <select #select [attr.aria-label]="menu.label" (change)="choose(menu.name, select.value)">
          <option value="" [selected]="!menu.chosen">{{ menu.label }}</option>
          @for (value of menu.options; track value) {
            <option [value]="value" [selected]="value === menu.chosen">
              {{ menu.show(value) }}
            </option>
          }
        </select>
      }
      <a class="button quiet" routerLink="/movies" [queryParams]="toParams(query())"
        >More filters</a
      >
    </div>
  `,
  styles: `
    input {
      flex: 1 1 14rem;
    }

    .menus {
      display: flex;
      gap: 0.5rem;
      margin: -4px;
      padding: 4px;
      overflow-x: auto;

      > * {
        flex: none;
      }
    }

    select {
      width: 6.5rem;
      text-overflow: ellipsis;
    }
  `,
  host: { class: 'cluster', role: 'search' },
})
export class DiaryFilters {
  readonly query = input.required<MovieQuery>();
  readonly choices = input.required<Diary['choices']>();

  private readonly url = inject(UrlParams);

  protected readonly toParams = toParams;
  protected readonly menus = computed(() =>
    DIARY_FILTERS.map((name) => {
      const options = optionsOf(name, this.choices().get(name));
      const [first, second] = this.query()[name];
      const chosen = !second && options.includes(first) ? first : '';
      return { name, label: LABELS[name], show: FILTERS[name].show, options, chosen };
    }).filter(({ options }) => options.length),
  );

  protected choose(name: FilterName, value: string): void {
    this.change({ [name]: value ? [value] : [] });
  }

  protected change(changes: Partial<MovieQuery>, typingIn?: string): void {
    // The input lacks a change that was made since the last render.
    const { query } = parseQuery(this.url.value());
    this.url.set(toParams({ ...query, ...changes }), typingIn);
  }
}
