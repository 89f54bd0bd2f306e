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
    describeFilters(this.view.settled().query)
      .map(({ label }) => label)
      .join(', '),
  );

  protected isShown(filter: SavedFilter): boolean {
    return JSON.stringify(filter.params) === this.view.settled().key;
  }

  protected show({ params }: SavedFilter): void {
    this.view.change(parseQuery(params).query);
  }

  protected async save(name: string): Promise<void> {
    const replaces = this.saved.all().some((filter) => filter.name === name);
    try {
      const undo = await this.saved.put({ name, params: toParams(this.view.query()) });
      this.isNaming.set(false);
      if (replaces) this.toasts.undoable(`Replaced the filter “${name}”.`, undo);
    } catch (error) {
      this.toasts.error(error);
    }
  }

  protected remove({ name }: SavedFilter): void {
    this.saved.remove(name).then(
      (undo) => this.toasts.undoable(`Deleted the filter “${name}”.`, undo),
      (error: unknown) => this.toasts.error(error),
    );
  }
}
