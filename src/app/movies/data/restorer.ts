import { inject, Service } from '@angular/core';
import { addressOf, Belongings } from '../domain/user-record';
import { Batch, Library, Undo } from './library';
import { PortableSettings } from './portable-settings';
import { sameJson } from './record-table';

/** Brings imported records and settings into the library by the rule for movies: blanks are filled. */
@Service()
export class Restorer {
  private readonly library = inject(Library);
  private readonly settings = inject(PortableSettings);

  /** How many of them the user has already, with another value. */
  countDiffering(found: Belongings): number {
    const sizeOf = ({ records, settings }: Belongings): number =>
      records.length + Object.keys(settings).length;
    return sizeOf(this.changes(found, true)) - sizeOf(this.changes(found, false));
  }

  /** Writes the movies and the records in one transaction. */
  async apply(batch: Batch, found: Belongings, replace: boolean): Promise<Undo> {
    const { records, settings } = this.changes(found, replace);
    const undoWrite = await this.library.apply({ ...batch, records });
    const undoSettings = this.settings.write(settings);
    return () => undoWrite().then(undoSettings);
  }

  private changes(found: Belongings, replace: boolean): Belongings {
    const isWanted = (own: unknown, value: unknown): boolean =>
      own === undefined || (replace && !sameJson(own, value));
    const ownRecords = new Map(this.library.records().map((own) => [addressOf(own), own.value]));
    const ownSettings = this.settings.read();
    const settings = Object.entries(this.settings.accept(found.settings));
    return {
      records: found.records.filter((it) => isWanted(ownRecords.get(addressOf(it)), it.value)),
      settings: Object.fromEntries(
        settings.filter(([name, value]) => isWanted(ownSettings[name], value)),
      ),
    };
  }
}
