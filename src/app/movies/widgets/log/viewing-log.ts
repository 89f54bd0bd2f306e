import { EnvironmentInjector, inject, PendingTasks, Service } from '@angular/core';
import type { DiaryEntry } from '../../domain/statistics/diary';

/** Opens the sheet for a viewing, from any page. Its code is loaded on first use. */
@Service()
export class ViewingLog {
  private readonly injector = inject(EnvironmentInjector);
  private readonly pendingTasks = inject(PendingTasks);
  private isOpen = false;

  /** Logs a new viewing, or edits `entry`. Resolves when the sheet has closed. */
  async open(entry?: DiaryEntry): Promise<void> {
    if (this.isOpen) return;
    this.isOpen = true;
    try {
      const { showLogSheet } = await import('./log-sheet').finally(this.pendingTasks.add());
      await showLogSheet(this.injector, entry);
    } finally {
      this.isOpen = false;
    }
  }
}
