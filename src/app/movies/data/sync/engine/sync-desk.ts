import { Answer } from '../replica/deletions';
import { LibraryPort } from '../replica/library-port';
import { Replica } from '../replica/replica';
import { SyncStore } from '../replica/sync-store';
import { Account } from '../server/account';
import { Problem, problemOf } from '../server/problems';
import { SyncFolder } from '../server/sync-folder';
import { WebDav } from '../server/web-dav';
import { Round, SyncEngine } from './sync-engine';

/** An error would lose its kind on the way out of the worker. */
export type Outcome = Partial<Round> & { readonly problem: Problem | null };

/** What the page can ask of the worker. */
export class SyncDesk {
  private engine!: Promise<SyncEngine>;

  constructor(
    private readonly openStore: () => Promise<SyncStore>,
    private readonly origin: string,
  ) {}

  /** Call it first. A failure shows in the outcome of every other call. */
  open(library: LibraryPort, deviceName: string): void {
    this.engine = this.openStore()
      .then((store) => Replica.open(store, Date.now))
      .then((replica) => new SyncEngine(replica, library, deviceName, Date.now));
    this.engine.catch(() => undefined);
  }

  record(): Promise<Outcome> {
    return this.attempt((engine) => engine.record());
  }

  join(account: Account): Promise<Outcome> {
    return this.attempt((engine) => engine.join(this.folderOf(account)));
  }

  sync(account: Account, answer?: Answer): Promise<Outcome> {
    return this.attempt((engine) => engine.sync(this.folderOf(account), answer));
  }

  retire(account: Account, device: string): Promise<Outcome> {
    return this.attempt((engine) => engine.retire(this.folderOf(account), device));
  }

  private folderOf(account: Account): SyncFolder {
    return new SyncFolder(new WebDav(account, this.origin));
  }

  private async attempt(job: (engine: SyncEngine) => Promise<Round | void>): Promise<Outcome> {
    try {
      return (await job(await this.engine)) ?? { problem: null };
    } catch (error) {
      return { problem: problemOf(error) };
    }
  }
}
