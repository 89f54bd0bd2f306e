import { inject, Service } from '@angular/core';
import { INDEXED_DB } from '@platform/browser-storage';
import { StorageStatus } from '../storage/storage-status';
import { Account, NO_ACCOUNT } from './server/account';
import { SyncDatabase } from './sync-database';

const KEY = 'account';
const NO_STORAGE =
  'This browser does not let Reelbook store anything, and sync needs that. Allow site data, or leave private browsing.';

/** The server's address, the user name and the password. */
@Service()
export class SavedAccount {
  private readonly factory = inject(INDEXED_DB);
  private readonly status = inject(StorageStatus);
  private database?: SyncDatabase;

  async read(): Promise<Account> {
    return (await this.open().get<Account>(KEY)) ?? NO_ACCOUNT;
  }

  async save(account: Account): Promise<void> {
    await this.open().put(new Map([[KEY, account]]));
  }

  async forgetPassword(): Promise<void> {
    await this.save({ ...(await this.read()), password: '' });
  }

  /** With it goes all else that sync has stored. */
  async eraseAll(): Promise<void> {
    await this.open().clear();
  }

  private open(): SyncDatabase {
    if (!this.factory || this.status.condition() === 'unavailable') throw new Error(NO_STORAGE);
    return (this.database ??= new SyncDatabase(this.factory));
  }
}
