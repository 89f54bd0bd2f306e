import { inject, Service } from '@angular/core';
import { Router } from '@angular/router';
import { countOf } from '../../domain/count-of';
import { Clock } from '@platform/clock';
import { Preferences } from '@platform/preferences';
import { Toasts } from '@ui/messages/toasts';
import type { Outcome } from './engine/sync-desk';
import type { Round } from './engine/sync-engine';
import { ProblemKind } from './server/problems';

export interface SyncState extends Round {
  readonly phase: 'syncing' | 'resting';
  /** When all was last exchanged. */
  readonly syncedAt: number | null;
}

const BLANK: SyncState = {
  phase: 'resting',
  syncedAt: null,
  devices: [],
  problem: null,
  question: null,
  postersLacking: 0,
};

/** These pass by themselves, and are everyday life on a phone. */
const PASSING: readonly ProblemKind[] = ['unreachable', 'cutOff', 'superseded'];

/** How sync stands. It is a preference, so every tab shows what the syncing one found. */
@Service()
export class SyncStatus {
  private readonly stored = inject(Preferences).get('sync.status', BLANK);
  private readonly clock = inject(Clock);
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);
  private lastNotice: string | null = null;

  readonly state = this.stored.asReadonly();

  noteSyncing(): void {
    this.stored.update((state) => ({ ...state, phase: 'syncing' }));
  }

  noteOutcome(outcome: Outcome, hasMore: boolean): void {
    const phase = hasMore ? 'syncing' : 'resting';
    const isSynced = !hasMore && !outcome.problem && !outcome.question;
    const syncedAt = isSynced ? this.clock.now().getTime() : this.state().syncedAt;
    this.stored.update((state) => ({ ...state, ...outcome, phase, syncedAt }));
    this.callAttention();
  }

  reset(problem: SyncState['problem'] = null): void {
    this.stored.set({ ...BLANK, problem });
  }

  /** Sync runs unseen, so it says once, on whatever page, that it needs the user. */
  private callAttention(): void {
    const { problem, question } = this.state();
    if (problem && PASSING.includes(problem.kind)) return;
    const notice = question
      ? `Sync is waiting for you: it would delete ${countOf(question.count, 'movie')}.`
      : problem && `Sync needs attention. ${problem.message}`;
    if (notice && notice !== this.lastNotice && !this.router.url.startsWith('/sync')) {
      this.toasts.show(notice, { label: 'Open Sync', run: () => this.router.navigate(['/sync']) });
    }
    this.lastNotice = notice;
  }
}
