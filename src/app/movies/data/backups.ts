import { inject, Service } from '@angular/core';
import { countOf } from '../domain/count-of';
import { Poster } from '../domain/movie-parts';
import { Clock } from '../../platform/clock';
import { Downloads } from '../../platform/downloads';
import { Library } from './library';
import { Toasts } from '../../ui/messages/toasts';
import { StorageStatus } from './storage/storage-status';

/** Saves the whole library, posters included, as files that an import can restore. */
@Service()
export class Backups {
  private readonly library = inject(Library);
  private readonly downloads = inject(Downloads);
  private readonly clock = inject(Clock);
  private readonly status = inject(StorageStatus);
  private readonly toasts = inject(Toasts);

  /** Rejects if no backup could be made. */
  async download(): Promise<void> {
    const { length } = await this.saveFiles();
    if (length > 1) {
      this.toasts.show(`The backup is in ${length} files. Check that your browser saved them all.`);
    }
  }

  /** For a caller that shows the files itself. There is one, unless the library is very large. */
  async saveFiles(): Promise<File[]> {
    // A library that is not open yet looks empty, and so would its backup.
    await this.library.open();
    const { writeBackup } = await import('../formats/backup/write-backup');
    let unreadable = 0;
    // When storage is failing, a backup without some posters is worth far more than none.
    const posterOf = async (id: string): Promise<Poster | null> => {
      const poster = await this.library.poster(id).catch(() => null);
      if (!poster) unreadable++;
      return poster;
    };
    const name = `reelbook-backup-${this.clock.today()}`;
    const files = await writeBackup(name, this.library.movies(), posterOf);

    for (const file of files) this.downloads.save(file, file.name);
    this.status.noteBackup();
    if (unreadable) {
      const posters = countOf(unreadable, 'poster');
      this.toasts.error(new Error(`The backup lacks ${posters} that could not be read.`));
    }
    return files;
  }
}
