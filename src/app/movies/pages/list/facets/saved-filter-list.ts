import { Component, computed, inject, signal } from '@angular/core';
import { describeFilters, parseQuery, toParams } from '@movies/domain/query/movie-query';
import { Allowed } from '@kit/policies/allowed';
import { Toasts } from '@ui/messages/toasts';
import { SavedFilter, SavedFilters } from '@movies/view-state/saved-filters';
import { MovieView } from '../movie-view';
import { NameForm } from '@ui/name-form';

@Component({
  selector: 'app-saved-filter-list',
  imports: [Allowed, NameForm],
  templateUrl: './saved-filter-list.html',
  styleUrl: './saved-filter-list.css',
})
export class SavedFilterList {
  private readonly view = inject(MovieView);
  private readonly toasts = inject(Toasts);

  protected readonly saved = inject(SavedFilters);
  protected readonly isNaming = signal(false);
  protected readonly description = computed(() =>
    describeFilters(this.view.query())
      .map(({ label }) => label)
      .join(', '),
  );

  protected isShown(filter: SavedFilter): boolean {
    return JSON.stringify(filter.params) === this.view.key();
  }

  protected show({ params }: SavedFilter): void {
    this.view.change(parseQuery(params).query);
  }

  protected save(name: string): void {
    const replaced = this.saved.all().find((filter) => filter.name === name);
    this.saved.put({ name, params: toParams(this.view.query()) });
    this.isNaming.set(false);
    if (replaced) this.offerUndo(`Replaced the filter “${name}”.`, replaced);
  }

  protected remove(filter: SavedFilter): void {
    this.saved.remove(filter.name);
    this.offerUndo(`Deleted the filter “${filter.name}”.`, filter);
  }

  private offerUndo(text: string, filter: SavedFilter): void {
    this.toasts.show(text, { label: 'Undo', run: () => this.saved.put(filter) });
  }
}
