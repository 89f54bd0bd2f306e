import { computed, inject, Service } from '@angular/core';
import { QueryParams } from '../domain/query/movie-query';
import { SAVED_FILTERS } from '../domain/user-record';
import { isRecord } from '../../kit/rich-models/converters';
import { Undo } from '../data/library';
import { Records } from '../data/records';

export interface SavedFilter {
  readonly name: string;
  readonly params: QueryParams;
}

function hasParams(value: unknown): value is Pick<SavedFilter, 'params'> {
  if (!isRecord(value) || !isRecord(value['params'])) return false;
  const values = Object.values(value['params']).flat();
  return values.every((each) => typeof each !== 'object' || each === null);
}

/** Filters that the user has named. They are kept as query parameters, which never change meaning. */
@Service()
export class SavedFilters {
  private readonly stored = inject(Records).collection(SAVED_FILTERS, hasParams);

  readonly all = computed<readonly SavedFilter[]>(() =>
    [...this.stored.all()]
      .map(([name, { params }]) => ({ name, params }))
      .sort((a, b) => a.name.localeCompare(b.name)),
  );

  /** Replaces any filter of the same name. */
  put({ name, params }: SavedFilter): Promise<Undo> {
    return this.stored.put(name, { params });
  }

  remove(name: string): Promise<Undo> {
    return this.stored.remove(name);
  }
}
