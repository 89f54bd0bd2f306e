import { inject, Service } from '@angular/core';
import { SAVED_FILTERS } from '../domain/user-record';
import { isRecord } from '../../kit/rich-models/converters';
import { Preferences } from '../../platform/preferences';
import { RecordTable } from './record-table';
import { StorageStatus } from './storage/storage-status';

const PREFERENCE = 'savedFilters';

/**
 * Format 1 kept saved filters in localStorage, where an upgrade of the database cannot roll back.
 * So they are copied on opening, and forgotten only once the copy is safe.
 */
@Service()
export class OldSavedFilters {
  private readonly preferences = inject(Preferences);
  private readonly status = inject(StorageStatus);

  /** After a failure, such as a full disk, the next visit tries again. */
  async move(write: (change: (records: RecordTable) => void) => Promise<unknown>): Promise<void> {
    const filters = [this.preferences.stored(PREFERENCE)].flat().filter(isRecord);
    if (!filters.length) return;
    try {
      await write((records) => {
        for (const { name: key, params } of filters) {
          if (typeof key === 'string' && isRecord(params)) {
            records.put({ collection: SAVED_FILTERS, key, value: { params } });
          }
        }
      });
    } catch {
      return;
    }
    if (this.status.condition() !== 'unavailable') this.preferences.store(PREFERENCE, undefined);
  }
}
