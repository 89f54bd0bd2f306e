import { inject, Service } from '@angular/core';
import { calendarDateOf, Clock } from '@platform/clock';
import { BackupLog } from '../backup-log';
import { Backups } from '../backups';
import { Library } from '../library';
import { MovieStorage } from '../storage/movie-storage';
import { removeFiles, unusedName, writeChecked } from './folder-files';
import { FolderLedger, Ledger } from './folder-ledger';
import { Generation, generationsToKeep } from './generations';

/** Sorts by time, and has no colon, which Windows refuses. */
function nameAt(time: Date): string {
  const clock = time.toTimeString().slice(0, 8).replaceAll(':', '');
  return `reelbook-backup-${calendarDateOf(time)}-${clock}`;
}

/** Adds a backup to the folder. It overwrites nothing, and deletes only after a checked write. */
@Service()
export class GenerationWriter {
  private readonly backups = inject(Backups);
  private readonly clock = inject(Clock);
  private readonly ledger = inject(FolderLedger);
  private readonly library = inject(Library);
  private readonly log = inject(BackupLog);
  private readonly storage = inject(MovieStorage);

  async add({ folder, generations }: Ledger): Promise<Generation> {
    const changes = this.log.changes();
    // The count may include another tab's write that this one has not read yet.
    await this.storage.catchUp();
    const time = this.clock.now();
    const name = await unusedName(folder, nameAt(time));
    const movies = this.library.movies().length;
    const { files, unreadable } = await this.backups.makeFiles({}, name);
    const names = files.map((file) => file.name);

    // Noted first, so that what a closing tab leaves half written is cleared away later.
    const begun: Generation = { time, names, movies, changes, state: 'unfinished' };
    await this.ledger.write({ folder, generations: [begun, ...generations] });
    try {
      for (const file of files) await writeChecked(folder, file);
    } catch (error) {
      if (await removeFiles(folder, names)) await this.ledger.write({ folder, generations });
      throw error;
    }
    const added: Generation = { ...begun, state: unreadable ? 'lacking' : 'whole' };
    await this.keep({ folder, generations: [added, ...generations] });
    this.log.noteBackup(changes);
    return added;
  }

  private async keep({ folder, generations }: Ledger): Promise<void> {
    // If the tab closes while it deletes, the new backup must already count as finished.
    await this.ledger.write({ folder, generations });
    const wanted = generationsToKeep(generations);
    const left: Generation[] = [];
    for (const generation of generations) {
      const isGone = !wanted.includes(generation) && (await removeFiles(folder, generation.names));
      if (!isGone) left.push(generation);
    }
    await this.ledger.write({ folder, generations: left });
  }
}
