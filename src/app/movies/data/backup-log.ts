import { computed, inject, Service } from '@angular/core';
import { Clock } from '@platform/clock';
import { Preferences } from '@platform/preferences';

function dateOf(text: string | null): Date | null {
  const date = new Date(text ?? NaN);
  return Number.isNaN(date.getTime()) ? null : date;
}

/** When the last backup was made, and what has been written since, in any tab. */
@Service()
export class BackupLog {
  private readonly clock = inject(Clock);
  private readonly preferences = inject(Preferences);
  private readonly written = this.preferences.get('changes', 0);
  private readonly backedUp = this.preferences.get('changesBackedUp', 0);
  private readonly backupTime = this.preferences.get<string | null>('lastBackup', null);
  private readonly firstChangeTime = this.preferences.get<string | null>('changedSince', null);

  /** Counts writes to the library, whatever their size. */
  readonly changes = this.written.asReadonly();
  readonly changesSinceBackup = computed(() => Math.max(this.written() - this.backedUp(), 0));
  readonly lastBackup = computed(() => dateOf(this.backupTime()));
  /** The time of the oldest change that no backup holds. */
  readonly changedSince = computed(() => dateOf(this.firstChangeTime()));

  noteChange(): void {
    this.written.update((count) => count + 1);
    if (!this.changedSince()) this.firstChangeTime.set(this.clock.now().toISOString());
  }

  /** For a library that holds work from before changes were counted, which is overdue. */
  noteOlderWork(): void {
    if (!this.lastBackup() && !this.changedSince())
      this.firstChangeTime.set(new Date(0).toISOString());
  }

  /** `changes` is the count from when the backup began, since it lacks any later ones. */
  noteBackup(changes: number): void {
    const now = this.clock.now().toISOString();
    this.backupTime.set(now);
    this.backedUp.set(changes);
    this.firstChangeTime.set(changes === this.written() ? null : now);
  }
}
