import { deleteDB, wrap } from 'idb';
import { Migration } from './migrations';
import { openDatabase } from '@platform/open-database';

describe('openDatabase', () => {
  const name = 'open-database-spec';
  const create: Migration = ({ db }) => void db.createObjectStore('counts').put(1, 'count');
  const double: Migration = async (upgrade) => {
    const count = await wrap(upgrade.objectStore('counts').get('count'));
    await wrap(upgrade.objectStore('counts').put(count * 2, 'count'));
  };

  async function openWith(...migrations: Migration[]) {
    const database = wrap(await openDatabase(indexedDB, name, migrations));
    const count = await database.get('counts', 'count');
    database.close();
    return { version: database.version, count };
  }

  afterEach(() => deleteDB(name));

  it('runs only the steps that a database lacks, in order', async () => {
    expect(await openWith(create, double)).toEqual({ version: 2, count: 2 });
    expect(await openWith(create, double, double, double)).toEqual({ version: 4, count: 8 });
  });

  it('leaves the database as it was when a step fails', async () => {
    await openWith(create);
    const failing = openWith(create, double, () => Promise.reject(new Error('Bad step')));
    await expectAsync(failing).toBeRejectedWithError(/could not be upgraded/);
    expect(await openWith(create)).toEqual({ version: 1, count: 1 });
  });
});
