import { computed, inject, Service } from '@angular/core';
import { Clock } from '@platform/clock';
import { Preferences } from '@platform/preferences';
import { STORAGE_REGIME } from '@platform/storage-regime';
import { BackupLog } from './backup-log';
import { FolderBackups } from './folder-backups/folder-backups';
import { Library } from './library';
import { StorageStatus } from './storage/storage-status';

const DAY_MS = 86_400_000;
/** A reminder is due after this many changes, or once the oldest is this many days old. */
const DUE = { changes: 30, days: 7, daysAtRisk: 2 };
const SNOOZE_DAYS = { usual: 14, atRisk: 5 };

/**
 * - `regime`: how this browser treats stored data. It is said once.
 * - `folder`: automatic backups need the user.
 * - `reminder`: there is work that no backup holds.
 */
export type Advice = 'regime' | 'folder' | 'reminder';

/** Decides what, if anything, to tell the user about keeping the library safe. */
@Service()
export class BackupAdvice {
  private readonly clock = inject(Clock);
  private readonly folder = inject(FolderBackups);
  private readonly library = inject(Library);
  private readonly log = inject(BackupLog);
  private readonly regime = inject(STORAGE_REGIME);
  private readonly status = inject(StorageStatus);
  private readonly preferences = inject(Preferences);
  private readonly regimeSeen = this.preferences.get('regimeSeen', '');
  private readonly quietUntil = this.preferences.get('backupQuietUntil', 0);
  private readonly folderQuietUntil = this.preferences.get('folderQuietUntil', 0);
  private readonly isAtRisk = this.regime === 'safari' || this.regime === 'insecure';

  readonly current = computed<Advice | null>(() => {
    // That notice is graver, and offers a backup itself.
    if (this.status.condition() !== 'fine') return null;
    const hasOwnData = this.library.hasOwnData();
    // An app that was just installed lacks the library that its user expects to find.
    const isRegimeNews = this.regime === 'safari-app' ? !hasOwnData : this.isAtRisk && hasOwnData;
    if (isRegimeNews && this.regimeSeen() !== this.regime) return 'regime';
    if (!hasOwnData) return null;

    const state = this.folder.state();
    const changes = this.log.changesSinceBackup();
    const now = this.clock.now().getTime();
    if (state === 'paused' || state === 'failed') {
      return now >= this.folderQuietUntil() ? 'folder' : null;
    }
    if (state !== 'off' || now < this.quietUntil()) return null;
    const since = this.log.changedSince();
    if (!since) return null;
    const days = (now - since.getTime()) / DAY_MS;
    const isDue = changes >= DUE.changes || days >= (this.isAtRisk ? DUE.daysAtRisk : DUE.days);
    return isDue ? 'reminder' : null;
  });

  constructor() {
    if (this.library.hasOwnData()) this.log.noteOlderWork();
  }

  dismiss(advice: Advice): void {
    const inDays = (days: number): number => this.clock.now().getTime() + days * DAY_MS;
    if (advice === 'regime') this.regimeSeen.set(this.regime);
    if (advice === 'folder') this.folderQuietUntil.set(inDays(1));
    else this.quietUntil.set(inDays(SNOOZE_DAYS[this.isAtRisk ? 'atRisk' : 'usual']));
  }
}
