import { inject, Service } from '@angular/core';
import { countOf } from '../domain/count-of';
import { Poster } from '../domain/movie-parts';
import type { Watch } from '../formats/export/pace';
import { Clock } from '../../platform/clock';
import { Downloads } from '../../platform/downloads';
import { BackupLog } from './backup-log';
import { Library } from './library';
import { PortableSettings } from './portable-settings';
import { Toasts } from '../../ui/messages/toasts';

/** Saves the whole library, with its posters, records and settings, as files that an import can restore. */
@Service()
export class Backups {
  private readonly library = inject(Library);
  private readonly settings = inject(PortableSettings);
  private readonly downloads = inject(Downloads);
  private readonly clock = inject(Clock);
  private readonly log = inject(BackupLog);
  private readonly toasts = inject(Toasts);

  /** Rejects if no backup could be made, or if it was cancelled. */
  async download(watch?: Watch): Promise<void> {
    const { length } = await this.saveFiles(watch);
    if (length > 1) {
      this.toasts.show(`The backup is in ${length} files. Check that your browser saved them all.`);
    }
  }

  /** For a caller that shows the files itself. There is one, unless the library is very large. */
  async saveFiles(watch?: Watch): Promise<File[]> {
    const changes = this.log.changes();
    const { files, unreadable } = await this.makeFiles(watch);
    for (const file of files) this.downloads.save(file, file.name);
    this.log.noteBackup(changes);
    if (unreadable) {
      const posters = countOf(unreadable, 'poster');
      this.toasts.error(new Error(`The backup lacks ${posters} that could not be read.`));
    }
    return files;
  }

  /** Makes a backup without saving it. `unreadable` counts the posters that it lacks. */
  async makeFiles(
    watch?: Watch,
    name = `reelbook-backup-${this.clock.today()}`,
  ): Promise<{ files: File[]; unreadable: number }> {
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
    const contents = {
      movies: this.library.movies(),
      records: this.library.records(),
      settings: this.settings.read(),
    };
    const files = await writeBackup(name, contents, posterOf, watch);
    return { files, unreadable };
  }
}
