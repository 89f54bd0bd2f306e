import { computed, DOCUMENT, inject, Service, signal } from '@angular/core';
import { takeUntilDestroyed, toObservable } from '@angular/core/rxjs-interop';
import { auditTime, filter, fromEvent, merge, skip, throttleTime, timer } from 'rxjs';
import { FOLDERS } from '@platform/folders';
import { Preferences } from '@platform/preferences';
import { BackupLog } from '../backup-log';
import { Library } from '../library';
import { StorageStatus } from '../storage/storage-status';
import { FolderLedger, Ledger } from './folder-ledger';
import { GenerationWriter } from './generation-writer';
import { isFinished } from './generations';

/** Lets a few edits in a row share a backup. */
export const SETTLE_MS = 5_000;
/** A backup is the whole library, which may be many megabytes for a cloud folder to upload. */
export const INTERVAL_MS = 120_000;

const CAUSES: Readonly<Record<string, string>> = {
  NotFoundError: 'The folder was moved or deleted, or its disk is not connected.',
  QuotaExceededError: 'The folder’s disk is full.',
};
const LACKS_POSTERS = 'Some posters could not be read, so the newest backup is without them.';

/** `paused`: there are changes to write, and the browser wants the user's permission again. */
export type FolderState = 'off' | 'on' | 'writing' | 'paused' | 'failed';

/** Backs the library up to a folder of the user's choice, soon after each change. */
@Service()
export class FolderBackups {
  private readonly folders = inject(FOLDERS);
  private readonly ledger = inject(FolderLedger);
  private readonly writer = inject(GenerationWriter);
  private readonly library = inject(Library);
  private readonly log = inject(BackupLog);
  private readonly status = inject(StorageStatus);
  /** A preference, so that other tabs hear of it, and no database is opened without it. */
  private readonly chosen = inject(Preferences).get<string | null>('backupFolder', null);
  private readonly activity = signal<Exclude<FolderState, 'off'>>('on');
  private readonly lastProblem = signal<string | null>(null);
  private known?: Ledger;

  readonly isAvailable = this.folders !== null;
  readonly folderName = this.chosen.asReadonly();
  readonly state = computed<FolderState>(() => (this.chosen() === null ? 'off' : this.activity()));
  /** What went wrong with the last backup, in words for the user. */
  readonly problem = this.lastProblem.asReadonly();

  constructor() {
    const document = inject(DOCUMENT);
    const changes = toObservable(this.log.changes).pipe(skip(1));
    merge(
      // For what the last visit left unwritten.
      timer(0),
      changes.pipe(auditTime(SETTLE_MS), throttleTime(INTERVAL_MS, undefined, { trailing: true })),
      // A tab that is left may never be seen again.
      fromEvent(document, 'visibilitychange').pipe(filter(() => document.hidden)),
    )
      .pipe(takeUntilDestroyed())
      .subscribe(() => void this.backUp());
    // A pause is told in answer to the change, and not in the middle of the next one.
    changes.pipe(takeUntilDestroyed()).subscribe(() => void this.pauseWithoutPermission());
  }

  /** Call it in answer to a click. */
  async choose(): Promise<void> {
    const folder = await this.folders?.pick();
    if (!folder) return;
    await this.ledger.exclusively(async () => {
      const before = await this.ledger.read();
      const isSame = await before?.folder.isSameEntry(folder).catch(() => false);
      await this.ledger.write({ folder, generations: before && isSame ? before.generations : [] });
    });
    this.chosen.set(folder.name);
    await this.backUp({ always: true });
  }

  /** Call it in answer to a click. */
  async resume(): Promise<void> {
    if (this.known && !(await this.folders?.askToWrite(this.known.folder))) return;
    await this.backUp({ always: true });
  }

  /** The files stay. */
  async turnOff(): Promise<void> {
    if (this.chosen() === null) return;
    await this.ledger.exclusively(() => this.ledger.clear());
    this.chosen.set(null);
  }

  /** Writes a backup if the folder is behind. A failure shows in `state` and `problem`. */
  async backUp({ always = false } = {}): Promise<void> {
    if (this.chosen() === null || !this.folders) return;
    try {
      await this.library.open();
      this.activity.set(await this.ledger.exclusively(() => this.writeIfDue(always)));
    } catch (error) {
      const { name, message } = error as Error;
      this.lastProblem.set(CAUSES[name] ?? message);
      this.activity.set('failed');
    }
  }

  private async pauseWithoutPermission(): Promise<void> {
    if (this.state() !== 'on' || !this.known || !this.isWorthKeeping()) return;
    // The backup that follows reports a failure to ask.
    const mayWrite = await this.folders?.mayWrite(this.known.folder).catch(() => true);
    if (!mayWrite) this.activity.set('paused');
  }

  /** False if what this tab holds is not the library, or is nothing: it must not push out a real backup. */
  private isWorthKeeping(): boolean {
    return ['fine', 'full'].includes(this.status.condition()) && this.library.hasOwnData();
  }

  private async writeIfDue(always: boolean): Promise<'on' | 'paused'> {
    const ledger = (this.known = await this.ledger.read());
    if (this.chosen() === null) return 'on';
    if (!ledger) throw new Error('The browser has forgotten the folder. Choose it again.');
    if (!always && ledger.generations.find(isFinished)?.changes === this.log.changes()) return 'on';
    if (!this.isWorthKeeping()) return 'on';
    if (!(await this.folders?.mayWrite(ledger.folder))) return 'paused';

    this.activity.set('writing');
    const { state } = await this.writer.add(ledger);
    this.lastProblem.set(state === 'lacking' ? LACKS_POSTERS : null);
    return 'on';
  }
}
