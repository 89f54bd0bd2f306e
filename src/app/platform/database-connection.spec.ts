import { deleteDB, openDB, wrap } from 'idb';
import { DatabaseConnection } from './database-connection';

describe('DatabaseConnection', () => {
  const name = 'database-connection-spec';
  const create = ({ db }) => void db.createObjectStore('notes');
  const count = (database) => wrap(database).count('notes');
  let connection: DatabaseConnection;

  afterEach(() => {
    connection.close();
    return deleteDB(name);
  });

  it('gives way to a deletion, and makes the database again when it is next used', async () => {
    connection = new DatabaseConnection(indexedDB, name, [create]);
    await connection.use((database) => wrap(database).put('notes', 'a', 1));
    await deleteDB(name);
    expect(await connection.use(count)).toBe(0);
  });

  it('opens one new connection for all the work that a drop cut short', async () => {
    const onOpen = jasmine.createSpy();
    connection = new DatabaseConnection(indexedDB, name, [create], { onOpen });
    await connection.use(async (database) => database.close());
    expect(await Promise.all([connection.use(count), connection.use(count)])).toEqual([0, 0]);
    expect(onOpen).toHaveBeenCalledTimes(2);
  });

  it('repeats work once after a drop, and never after another failure', async () => {
    connection = new DatabaseConnection(indexedDB, name, [create]);
    for (const [failure, runs] of [
      ['UnknownError', 2],
      ['QuotaExceededError', 1],
    ]) {
      const work = jasmine.createSpy().and.rejectWith(new DOMException('', failure));
      await expectAsync(connection.use(work)).toBeRejected();
      expect(work).toHaveBeenCalledTimes(runs);
    }
  });

  it('tells when its upgrade is blocked, and goes on once it is not', async () => {
    const older = await openDB(name, 1, { upgrade: (db) => create({ db }) });
    const onWaiting = jasmine.createSpy().and.callFake(() => older.close());
    connection = new DatabaseConnection(indexedDB, name, [create, () => undefined], { onWaiting });
    expect(await connection.use(async ({ version }) => version)).toBe(2);
    expect([onWaiting.calls.first().args, onWaiting.calls.mostRecent().args]).toEqual([
      [true],
      [false],
    ]);
  });
});
