import { Doc, encodeStateAsUpdate } from 'yjs';
import { generateMovies } from '@movies/domain/generate-movies';
import { settle, TestDevice, World } from '../devices.testing';
import { movieKey, shardOf } from '../replica/keys';
import { pack, SYNC_VERSION, unpack } from '../server/packing';
import { SPARE_POSTER_MS } from './poster-exchange';

const MOVIES = [...generateMovies(30)];
const IDS = MOVIES.map(({ id }) => id);
const KEY = movieKey(IDS[0]);
const BIRTH = '000000001.0123456789ab';
const POSTER = { type: 'image/webp', bytes: Uint8Array.of(1, 2, 3) };

async function gzip(...parts: BlobPart[]) {
  const stream = new Blob(parts).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function shardWith(version: unknown) {
  const doc = new Doc();
  doc.getArray('versions').push([version]);
  return pack('shard', encodeStateAsUpdate(doc));
}

describe('Sync', () => {
  let world: World, phone: TestDevice, laptop: TestDevice, phoneId: string;

  const phoneShard = () => `reelbook-sync/${phoneId}/${shardOf(KEY)}.bin`;
  const phoneManifest = () => `reelbook-sync/devices/${phoneId}.json`;

  async function newcomer() {
    const tablet = world.device(`Tablet ${world.time++}`);
    await tablet.sync();
    return tablet;
  }

  beforeEach(async () => {
    world = new World();
    [phone, laptop] = [world.device('Phone', MOVIES), world.device('Laptop')];
    phoneId = (await phone.sync()).devices[0].id;
    await laptop.sync();
  });

  it('writes nothing when nothing has changed, even after a restart', async () => {
    const before = new Map(world.files);
    phone.reopen();
    await settle(phone, laptop);
    expect([...world.files].filter(([path, bytes]) => before.get(path) !== bytes)).toEqual([]);
  });

  describe('with a folder that', () => {
    it('was emptied fills it again, from any one device', async () => {
      world.files.clear();
      await laptop.sync();
      expect((await newcomer()).movies).toEqual(phone.movies);
    });

    it('was replaced by another library’s keeps both', async () => {
      world.files.clear();
      await world.device('Stranger', [{ id: 'x', title: 'Heat' }]).sync();
      await laptop.sync();
      expect(laptop.movies.length).toBe(31);
    });

    it('was restored from an old copy sends what that lacks', async () => {
      const old = new Map(world.files);
      await phone.edit(IDS[0], { notes: 'New' });
      await settle(phone, laptop);
      world.files.clear();
      old.forEach((bytes, path) => world.files.set(path, bytes));
      await laptop.sync();
      expect((await newcomer()).get(IDS[0]).notes).toBe('New');
    });

    it('lost one of its files sends it again on opening', async () => {
      world.files.delete(phoneShard());
      phone.reopen();
      await phone.sync();
      expect((await newcomer()).movies.length).toBe(30);
    });
  });

  describe('before deleting many movies', () => {
    async function ask() {
      await phone.remove(...IDS.slice(5));
      await phone.sync();
      const { question } = await laptop.sync();
      expect(question).toEqual(jasmine.objectContaining({ origin: 'elsewhere', count: 25 }));
      expect(laptop.movies.length).toBe(30);
      return question!;
    }

    it('asks, and deletes them if told to', async () => {
      await laptop.sync({ to: await ask(), choice: 'delete' });
      expect(laptop.movies.length).toBe(5);
    });

    it('asks, and brings them back everywhere if told to keep them', async () => {
      await laptop.sync({ to: await ask(), choice: 'keep' });
      await phone.sync();
      expect([phone.movies.length, laptop.movies.length]).toEqual([30, 30]);
    });

    it('asks again if more have gone since', async () => {
      const to = await ask();
      await phone.remove(IDS[0]);
      await phone.sync();
      expect((await laptop.sync({ to, choice: 'delete' })).question?.count).toBe(26);
    });

    for (const [choice, count] of [
      ['keep', 30],
      ['delete', 0],
    ] as const) {
      it(`asks when they went while it was not looking, and can ${choice} them`, async () => {
        phone.texts.clear();
        phone.reopen();
        const { question } = await phone.sync();
        expect(question).toEqual(jasmine.objectContaining({ origin: 'here', count: 30 }));
        expect((await newcomer()).movies.length).toBe(30);
        await phone.sync({ to: question!, choice });
        expect([phone.movies.length, (await newcomer()).movies.length]).toEqual([count, count]);
      });
    }
  });

  it('brings back a movie that the library lost to damage', async () => {
    phone.texts.delete(KEY);
    phone.isDamaged = true;
    phone.reopen();
    await settle(phone, laptop);
    expect([phone.movies.length, laptop.movies.length]).toEqual([30, 30]);
  });

  describe('skips, names and has resent a file that is', () => {
    const plain = (movie: object) => shardWith([KEY, BIRTH, 'plain', JSON.stringify(movie)]);
    const cases = {
      'cut short': ['damaged', async () => world.files.get(phoneShard())!.slice(0, -9)],
      'not gzip': ['damaged', async () => new TextEncoder().encode('<html>')],
      'not Yjs': ['damaged', () => pack('shard', Uint8Array.of(200, 200, 200, 1, 9))],
      'of another shape': ['damaged', () => shardWith({ title: 'x' })],
      'without a title': ['damaged', () => plain({ id: IDS[0] })],
      'rated out of bounds': ['damaged', () => plain({ id: IDS[0], title: 'x', rating: 99 })],
      'under another id': ['damaged', () => plain({ id: IDS[1], title: 'x' })],
      'marked as sample': ['damaged', () => plain({ id: IDS[0], title: 'x', sample: true })],
      'full of false cells': ['damaged', () => shardWith([KEY, BIRTH, 'cells', '[0,null,7]'])],
      'over 100 MB unpacked': ['tooLarge', () => gzip(new Uint8Array(101 * 2 ** 20))],
      'from a newer version': ['newer', () => gzip(`reelbook ${SYNC_VERSION + 1} shard\n`)],
    } as const;

    for (const [name, [kind, make]] of Object.entries(cases)) {
      it(
        name,
        async () => {
          await phone.edit(IDS[0], { notes: 'New' });
          await phone.edit(IDS[1], { notes: 'Other' });
          await phone.sync();
          world.files.set(phoneShard(), await make());
          const { problem } = await laptop.sync();
          expect(problem?.kind).toBe(kind);
          expect(problem?.message).toContain(`${phoneShard()} from “Phone”`);
          expect([laptop.get(IDS[0]).notes, laptop.get(IDS[1]).notes]).toEqual([null, 'Other']);

          await phone.sync();
          expect((await laptop.sync()).problem).toBeNull();
          expect(laptop.get(IDS[0]).notes).toBe('New');
        },
        30_000,
      );
    }
  });

  it('leaves alone a device with a newer version, and will not retire it', async () => {
    const manifest = JSON.stringify({ format: 'reelbook-sync', version: SYNC_VERSION + 1 });
    world.files.set(phoneManifest(), new TextEncoder().encode(manifest));
    expect((await laptop.sync()).problem?.kind).toBe('newer');
    await expectAsync(laptop.retire(phoneId)).toBeRejectedWithError(/newer version/);
  });

  it('reports a damaged manifest, which its device writes again', async () => {
    world.files.set(phoneManifest(), Uint8Array.of(123));
    expect((await laptop.sync()).problem?.kind).toBe('damaged');
    expect((await phone.sync()).problem).toBeNull();
    expect((await laptop.sync()).problem).toBeNull();
  });

  it('retires a device without losing what only its files held, and lets it rejoin', async () => {
    await phone.edit(IDS[0], { notes: 'Last words' });
    await phone.sync();
    const { devices } = await laptop.retire(phoneId);
    expect(devices.map(({ name }) => name)).toEqual(['Laptop']);
    expect(world.paths(new RegExp(phoneId))).toEqual([`reelbook-sync/devices/${phoneId}.retired`]);
    expect((await newcomer()).movies).toEqual(phone.movies);

    await expectAsync(phone.sync()).toBeRejectedWithError(/was retired/);
    await phone.join();
    expect((await phone.sync()).devices.length).toBe(3);
  });

  it('tells a copied browser profile from its original', async () => {
    const copy = world.device('Copy', MOVIES);
    copy.stored = new Map(phone.stored);
    await phone.edit(IDS[0], { notes: 'Phone' });
    await phone.sync();
    await copy.edit(IDS[0], { liked: true });
    await copy.sync();
    expect((await newcomer()).get(IDS[0])).toEqual(
      jasmine.objectContaining({ notes: 'Phone', liked: true }),
    );
  });

  it('carries a poster, asks for one that is damaged, and in time removes one that is gone', async () => {
    phone.posters.set('../p', POSTER);
    await phone.edit(IDS[0], { posterId: '../p' });
    await phone.sync();
    const [path] = world.paths(/posters\/\w+\.bin$/);
    world.files.set(path, await pack('text/html', POSTER.bytes));
    expect((await laptop.sync()).postersLacking).toBe(1);
    await settle(phone, laptop);
    expect(laptop.posters.get('../p')).toEqual(POSTER);

    await laptop.edit(IDS[0], { posterId: null });
    await laptop.sync();
    expect(world.paths(/posters/)).toEqual([path]);
    world.time += SPARE_POSTER_MS + 1;
    await laptop.sync();
    expect(world.paths(/posters/)).toEqual([]);
  });

  it('leaves nothing of a deleted movie in the file it sends', async () => {
    const sent = async () =>
      new TextDecoder().decode((await unpack(world.files.get(phoneShard())!, '')).body);
    expect(await sent()).toContain(MOVIES[0].title);
    await phone.remove(IDS[0]);
    await phone.sync();
    expect(await sent()).not.toContain(MOVIES[0].title);
  });
});
