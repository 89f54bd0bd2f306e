import {
  computed,
  DOCUMENT,
  effect,
  inject,
  Injector,
  runInInjectionContext,
  Service,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { debounce } from 'lodash-es';
import { filter, fromEvent, interval, merge } from 'rxjs';
import { newId } from '../../domain/new-id';
import { Preferences } from '@platform/preferences';
import { Library } from '../library';
import { SYNC_MODE } from '../sync-mode';
import { Answer } from './replica/deletions';
import { SavedAccount } from './saved-account';
import { Account, folderUrl } from './server/account';
import { Problem, problemOf } from './server/problems';
import { Job, SyncRunner } from './sync-runner';
import { SyncStatus } from './sync-status';

// Edits come in bursts, and a lookup makes them for minutes on end.
const QUIET_MS = 1000;
const LONGEST_WAIT_MS = 30_000;
const POLL_MS = 30_000;

/**
 * Decides when to sync, and in which tab. That is the one the user last turned to: a lock would
 * leave the job with an old tab, which a phone may have frozen.
 */
@Service()
export class Sync {
  private readonly library = inject(Library);
  private readonly account = inject(SavedAccount);
  private readonly status = inject(SyncStatus);
  private readonly document = inject(DOCUMENT);
  private readonly injector = inject(Injector);
  private readonly preferences = inject(Preferences);
  private readonly mode = inject(SYNC_MODE);
  private readonly leader = this.preferences.get('sync.leader', '');
  private readonly tab = newId();
  private runner?: SyncRunner;
  private isWaiting = false;

  private readonly syncSoon = debounce(() => this.run(), QUIET_MS, { maxWait: LONGEST_WAIT_MS });

  readonly isConnected = computed(() => this.mode() === 'on');

  constructor() {
    const view = this.document.defaultView!;
    const visibility = fromEvent(this.document, 'visibilitychange');
    merge(visibility, fromEvent(view, 'focus'), fromEvent(view, 'online'), interval(POLL_MS))
      .pipe(
        filter((cause) => typeof cause !== 'number' || this.isLeader()),
        takeUntilDestroyed(),
      )
      .subscribe((cause) => this.wake(typeof cause !== 'number' && cause.type === 'online'));
    fromEvent(view, 'pagehide')
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.isLeader() && this.leader.set(''));

    effect(() => {
      const [leader, isConnected] = [this.leader(), this.isConnected()];
      if (leader !== this.tab) this.stop();
      if (!leader && isConnected) untracked(() => this.wake());
    });
    // Reading the library is no edit. If that fails, the first round tells why.
    this.library.open().then(
      () => this.followEdits(),
      () => undefined,
    );
    this.wake();
  }

  /** Nothing is saved unless the server accepts. Gives the problem if it does not. */
  async connect(typed: Account): Promise<Problem | null> {
    try {
      const address = folderUrl(typed.address, this.document.location.origin).href;
      const account = { ...typed, address };
      // This fails early, and in plain words, where nothing can be stored.
      await this.account.read();
      // A round with the old account may be waiting for a server that never answers.
      this.stop();
      const { problem } = await this.lead().enqueue((desk) => desk.join(account));
      if (problem) return problem;
      await this.account.save(account);
    } catch (error) {
      return problemOf(error);
    }
    this.status.reset();
    this.mode.set('on');
    this.syncNow();
    return null;
  }

  syncNow(): void {
    this.status.noteSyncing();
    this.run();
  }

  answer(answer: Answer): void {
    this.status.noteSyncing();
    this.run(async (desk) => desk.sync(await this.account.read(), answer));
  }

  retire(device: string): void {
    this.status.noteSyncing();
    this.run(async (desk) => desk.retire(await this.account.read(), device));
  }

  /** What was merged is kept, so that connecting again carries on where this left off. */
  async disconnect(problem: Problem | null = null): Promise<void> {
    try {
      // First, or a tab that is closed at "Not connected" would leave the password stored.
      await this.account.forgetPassword();
    } finally {
      this.turnOff('off');
      this.status.reset(problem);
    }
  }

  /** Forgets all about sync. Do it before emptying the library, or that would reach the others. */
  async erase(): Promise<void> {
    this.turnOff('unused');
    this.status.reset();
    await this.account.eraseAll();
  }

  private isLeader(): boolean {
    return this.leader() === this.tab;
  }

  private wake(isOnline = false): void {
    // Servers lock out an address that keeps trying a wrong password.
    if (!this.isConnected() || this.status.state().problem?.kind === 'password') return;
    if (!this.document.hidden && !this.isLeader()) this.syncNow();
    else if (!this.document.hidden || (isOnline && this.isLeader())) this.run();
    // A phone may never run this tab again.
    else this.syncSoon.flush();
  }

  private followEdits(): void {
    const contents = computed(() => [this.library.movies(), this.library.records()]);
    const opened = contents();
    const follow = (): void => {
      if (contents() !== opened) untracked(() => this.noteChange());
    };
    effect(follow, { injector: this.injector });
  }

  private noteChange(): void {
    const { runner } = this;
    if (!this.isConnected() || !runner?.bridge.isBehind()) return;
    runner.bridge.noteEdit();
    void runner.call((desk) => desk.record());
    if (this.status.state().problem?.kind === 'password') return;
    this.isWaiting = true;
    this.status.noteSyncing();
    this.syncSoon();
  }

  private run(job?: Job): void {
    if (!this.isConnected()) return;
    this.syncSoon.cancel();
    this.isWaiting = false;
    const runner = this.lead();
    // A round that has yet to start will do.
    if (!job && runner.jobCount > 1) return;
    void runner
      .enqueue(job ?? (async (desk) => desk.sync(await this.account.read())))
      .then((outcome) => {
        if (runner !== this.runner) return;
        const kind = outcome.problem?.kind;
        // The worker's state is in doubt, so the next round gets a new one.
        if (kind === 'superseded' || kind === 'other' || kind === 'deviceFull') this.stop();
        if (kind === 'superseded' && this.isLeader()) return this.run(job);
        this.status.noteOutcome(outcome, !kind && (this.isWaiting || runner.jobCount > 0));
        if (kind === 'retired') return this.disconnect(outcome.problem);
      });
  }

  private lead(): SyncRunner {
    if (!this.isLeader()) this.leader.set(this.tab);
    return (this.runner ??= runInInjectionContext(this.injector, () => new SyncRunner()));
  }

  private stop(): void {
    this.syncSoon.cancel();
    this.runner?.stop();
    this.runner = undefined;
  }

  private turnOff(mode: 'off' | 'unused'): void {
    this.mode.set(mode);
    this.leader.set('');
    this.preferences.store('sync.editTime', undefined);
    this.stop();
  }
}
