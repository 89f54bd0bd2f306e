import { expose } from 'comlink';
import { newId } from '../../domain/new-id';
import { SyncDesk } from './engine/sync-desk';
import { SyncDatabase } from './sync-database';

async function openStore(): Promise<SyncDatabase> {
  const database = new SyncDatabase(indexedDB);
  await database.claim(newId());
  return database;
}

expose(new SyncDesk(openStore, location.origin));
