import { computed, inject, Service, signal } from '@angular/core';
import type { Damage } from '@kit/list-and-store/indexed-db/stored-page';
import { STORAGE_MANAGER } from '@platform/browser-storage';
import { Preferences } from '@platform/preferences';

/**
 * - `unavailable`: there is no IndexedDB, so the library is in memory only.
 * - `full`: the last write found no room.
 * - `blocked`: another tab holds the database open at an older version.
 * - `closed`: another tab upgraded the database.
 * - `cleared`: the database was deleted, so this tab's memory is all that is left of it.
 */
export type StorageCondition = 'fine' | 'unavailable' | 'full' | 'blocked' | 'closed' | 'cleared';

/** How safe the library is on this device. */
@Service()
export class StorageStatus {
  private readonly manager = inject(STORAGE_MANAGER);
  private readonly damageSeen = inject(Preferences).get('damageSeen', 0);
  private hasAsked = false;

  /** Whether backups and advice on them have a job. The frame asks here, and not the library. */
  readonly needsSafekeeping = signal(false);
  readonly condition = signal<StorageCondition>('fine');
  /** Stored records and pages that could not be read, and are kept aside. */
  readonly damage = signal<readonly Damage[]>([]);
  readonly hasNewDamage = computed(() => this.damage().length > this.damageSeen());
  readonly needsAttention = computed(() => this.condition() !== 'fine' || this.hasNewDamage());
  /** In bytes. Null until `refresh`, and where the browser does not say. */
  readonly usage = signal<{ used: number; quota: number } | null>(null);
  /** Whether the browser has promised not to clear the library when space runs short. */
  readonly persistent = signal<boolean | null>(null);

  async refresh(): Promise<void> {
    const [estimate, persistent] = await Promise.all([
      this.ask((manager) => manager.estimate()),
      this.ask((manager) => manager.persisted()),
    ]);
    this.usage.set(estimate?.quota ? { used: estimate.usage ?? 0, quota: estimate.quota } : null);
    this.persistent.set(persistent);
  }

  /** Asks once in a visit, since some browsers put the question to the user. */
  async requestPersistence(): Promise<void> {
    if (this.hasAsked) return;
    this.hasAsked = true;
    this.persistent.set(await this.ask((manager) => manager.persist()));
  }

  noteDamage(damage: readonly Damage[]): void {
    this.damage.set(damage);
    // After an erase the count starts again, or new damage would pass for seen.
    if (damage.length < this.damageSeen()) this.damageSeen.set(0);
  }

  acknowledgeDamage(): void {
    this.damageSeen.set(this.damage().length);
  }

  private async ask<T>(question: (manager: StorageManager) => Promise<T>): Promise<T | null> {
    try {
      return this.manager && (await question(this.manager));
    } catch {
      return null;
    }
  }
}
