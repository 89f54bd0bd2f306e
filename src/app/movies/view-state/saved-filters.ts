import { computed, inject, Service } from '@angular/core';
import { QueryParams } from '../domain/query/movie-query';
import { isRecord } from '../../kit/rich-models/converters';
import { Preferences } from '../../platform/preferences';

export interface SavedFilter {
  readonly name: string;
  readonly params: QueryParams;
}

function isSavedFilter(value: unknown): value is SavedFilter {
  return isRecord(value) && typeof value['name'] === 'string' && isRecord(value['params']);
}

/** Filters that the user has named. They are kept as query parameters, which never change meaning. */
@Service()
export class SavedFilters {
  private readonly stored = inject(Preferences).get<unknown>('savedFilters', []);

  readonly all = computed(() => [this.stored()].flat().filter(isSavedFilter));

  /** Replaces any filter of the same name. */
  put(filter: SavedFilter): void {
    const all = [...this.without(filter.name), filter];
    this.stored.set(all.sort((a, b) => a.name.localeCompare(b.name)));
  }

  remove(name: string): void {
    this.stored.set(this.without(name));
  }

  private without(name: string): SavedFilter[] {
    return this.all().filter((filter) => filter.name !== name);
  }
}
