import { fingerprint } from '@movies/domain/lookup/provenance';
import { MovieRecord } from '@movies/domain/movie';
import { Viewing } from '@movies/domain/movie-parts';
import { settle, TestDevice, World } from '../devices.testing';

const seen = (date: string | null, more: Partial<Viewing> = {}) => ({
  ...new Viewing(),
  date,
  ...more,
});
const ID = 'abcdefgh-1';
const ALIEN: MovieRecord = {
  id: ID,
  title: 'Alien',
  released: 1979,
  tags: ['space', 'cat'],
  notes: 'Old',
  lists: [{ name: 'Best', position: 3 }],
  viewings: [seen('2020-01-01', { review: 'Tense' })],
};

describe('Merging', () => {
  let world: World, phone: TestDevice, laptop: TestDevice;

  async function merged() {
    await settle(phone, laptop);
    expect(phone.movies).toEqual(laptop.movies);
    return phone.movies[0];
  }

  describe('edits made apart', () => {
    beforeEach(async () => {
      world = new World();
      [phone, laptop] = [world.device('Phone', [ALIEN]), world.device('Laptop')];
      await settle(phone, laptop);
    });

    it('carries every field, as it was and after an edit', async () => {
      const full: MovieRecord = {
        ...ALIEN,
        originalTitle: '異形 \ud83d',
        kind: 'short',
        genres: ['Sci-Fi', 'Horror'],
        directors: ['Z', 'A'],
        length: 0,
        rating: 4.5,
        ratedOn: '1969-07-20',
        publicRating: 8.5,
        liked: true,
        viewings: [
          seen('2021-01-01'),
          seen(null),
          seen(null),
          seen('2020-01-01', { rewatch: true }),
        ],
        lists: [{ name: '__proto__', position: null, note: 'Why' }],
        ids: { imdb: 'tt0078748' },
        extra: JSON.parse('{"b": "", "__proto__": "x"}'),
        cast: ['Weaver', 'Hurt'],
        lookedUp: 'wikidata 2026-12-01 A1',
      };
      await phone.edit(ID, full);
      const expected = JSON.stringify(phone.get(ID));
      expect(JSON.stringify(await merged())).toBe(expected);
    });

    it('keeps edits to different fields and members', async () => {
      await phone.edit(ID, {
        rating: 5,
        tags: ['cat', 'night'],
        lists: [{ name: 'Best', position: 1 }],
      });
      await laptop.edit(ID, {
        length: 117,
        tags: ['space', 'cat', 'ship'],
        lists: [{ name: 'Best', position: 3, note: 'Top' }],
      });
      const movie = await merged();
      expect([movie.rating, movie.length]).toEqual([5, 117]);
      expect(movie.tags).toEqual(['cat', 'ship', 'night']);
      expect({ ...movie.lists[0] }).toEqual({ name: 'Best', position: 1, note: 'Top' });
    });

    it('lets the later edit of one field win, whoever syncs first', async () => {
      await laptop.edit(ID, { rating: 2 });
      await phone.edit(ID, { rating: 3, length: 1 });
      await laptop.edit(ID, { length: 2 });
      expect(await merged()).toEqual(jasmine.objectContaining({ rating: 3, length: 2 }));
    });

    it('does not let a later lookup replace what the user typed', async () => {
      await phone.edit(ID, { length: 116 });
      const lookedUp = `wikidata 2026-12-01 L${fingerprint(117)}S${fingerprint('A film')}`;
      await laptop.edit(ID, { length: 117, description: 'A film', lookedUp });
      expect(await merged()).toEqual(
        jasmine.objectContaining({ length: 116, description: 'A film' }),
      );
    });

    it('lets a device with a slow clock change what it has seen', async () => {
      laptop.clockError = -86_400_000;
      await phone.edit(ID, { rating: 2 });
      await settle(phone, laptop);
      await laptop.edit(ID, { rating: 4 });
      await phone.edit(ID, { liked: true });
      expect((await merged()).rating).toBe(4);
    });

    it('keeps both texts of a note and a review, until someone rewrites them', async () => {
      await phone.edit(ID, { notes: 'One', viewings: [seen('2020-01-01', { review: 'Scary' })] });
      await laptop.edit(ID, { notes: 'Two', viewings: [seen('2020-01-01', { review: 'Slow' })] });
      const movie = await merged();
      expect(movie.notes).toBe('One\n\nTwo');
      expect(movie.viewings.map(({ review }) => review)).toEqual(['Scary\n\nSlow']);
      await phone.edit(ID, { notes: 'Both' });
      await laptop.edit(ID, { liked: true });
      expect((await merged()).notes).toBe('Both');
    });

    it('keeps viewings added on both sides, even on one day, but an identical one once', async () => {
      for (const [device, rating] of [
        [phone, 3],
        [laptop, 4],
      ] as const) {
        await device.edit(ID, (movie) => movie.addViewing({ date: '2024-05-05', rating }));
        await device.edit(ID, (movie) => movie.addViewing({ date: '2025-01-01' }));
      }
      const days = (await merged()).viewings.map(({ date }) => date).sort();
      expect(days).toEqual(['2020-01-01', '2024-05-05', '2024-05-05', '2025-01-01']);
    });

    it('follows a viewing whose day was corrected', async () => {
      await phone.edit(ID, { viewings: [seen('2020-02-02', { review: 'Tense' })] });
      await laptop.edit(ID, { viewings: [seen('2020-01-01', { review: 'Tense', rating: 4 })] });
      const { viewings } = await merged();
      expect(viewings.map((it) => ({ ...it }))).toEqual([
        seen('2020-02-02', { review: 'Tense', rating: 4 }),
      ]);
    });

    it('lets an edit beat a later delete, of a movie or of a viewing', async () => {
      await phone.edit(ID, { liked: true });
      await laptop.remove(ID);
      expect(await merged()).toEqual(jasmine.objectContaining({ liked: true, notes: 'Old' }));

      await phone.edit(ID, { viewings: [seen('2020-01-01', { review: 'Tense', rating: 4 })] });
      await laptop.edit(ID, { viewings: [] });
      expect((await merged()).viewings[0].review).toBe('Tense');
    });

    it('spreads a delete that nobody contests, and its undo', async () => {
      await laptop.remove(ID);
      expect(await merged()).toBeUndefined();
      laptop.add(ALIEN);
      await laptop.sync();
      expect((await merged()).title).toBe('Alien');
    });

    it('merges records by field, and removes them', async () => {
      await phone.setRecord('lists', 'Best', { description: 'Old' });
      await phone.setRecord('notTheSame', 'a b', true);
      await merged();
      expect(laptop.getRecord('notTheSame', 'a b')).toBeTrue();
      await phone.setRecord('lists', 'Best', { description: 'One', ranked: true });
      await laptop.setRecord('lists', 'Best', { description: 'Two' });
      await laptop.setRecord('notTheSame', 'a b', null);
      await merged();
      expect(laptop.getRecord('lists', 'Best')).toEqual({
        description: 'One\n\nTwo',
        ranked: true,
      });
      expect(phone.getRecord('notTheSame', 'a b')).toBeNull();
    });

    it('keeps an edit made while a delivery is on its way', async () => {
      await phone.edit(ID, { rating: 5 });
      await phone.sync();
      laptop.beforeCommit = () => laptop.add({ ...ALIEN, liked: true });
      await laptop.sync();
      expect(laptop.get(ID)).toEqual(jasmine.objectContaining({ rating: 5, liked: true }));
    });

    it('does not take a delivery for an edit after a crash', async () => {
      await phone.edit(ID, { rating: 1 });
      await phone.sync();
      await phone.edit(ID, { rating: 2 });
      await laptop.setRecord('lists', 'Later', {});
      laptop.beforeCommit = () => (laptop.savesLeft = 0);
      await expectAsync(laptop.sync()).toBeRejectedWithError(DOMException);
      expect(laptop.get(ID).rating).toBe(1);
      laptop.savesLeft = Infinity;
      laptop.reopen();
      expect((await merged()).rating).toBe(2);
    });

    it('keeps a namesake that was added knowingly', async () => {
      laptop.add({ ...ALIEN, id: 'abcdefgh-2' });
      await merged();
      expect(phone.titles).toEqual(['Alien', 'Alien']);
    });
  });

  describe('libraries that began apart', () => {
    function begin(onPhone: MovieRecord[], onLaptop: MovieRecord[]) {
      world = new World();
      [phone, laptop] = [world.device('Phone', onPhone), world.device('Laptop', onLaptop)];
    }
    const anExport = (prefix: string) =>
      Array.from({ length: 30 }, (_, n) => ({
        ...ALIEN,
        id: `${prefix}-${n}`,
        title: `Part ${n}`,
      }));

    it('leaves one copy of an export that both imported, even if they connect at once', async () => {
      begin(anExport('phonephone'), anExport('laptoplaptop'));
      await Promise.all([phone.sync(), laptop.sync()]);
      await Promise.all([phone.sync(), laptop.sync()]);
      await merged();
      expect(phone.movies.map(({ viewings }) => viewings.length)).toEqual(Array(30).fill(1));
      expect((await phone.sync()).question).toBeNull();
    });

    it('joins what each added before connecting, under the older id', async () => {
      const twin = {
        id: 'ijklmnop-1',
        title: 'Alien',
        released: 1979,
        notes: 'New',
        rating: 5,
        ratedOn: '2024-01-01',
        viewings: [seen('2020-01-01', { rating: 4 }), seen('2023-03-03')],
      };
      begin([{ ...ALIEN, rating: 3, ratedOn: '2020-01-01' }], [twin]);
      await phone.sync();
      world.time += 1000;
      const movie = await merged();
      expect([phone.movies.length, movie.id, movie.rating]).toEqual([1, ID, 5]);
      expect(movie.notes?.split('\n\n').sort()).toEqual(['New', 'Old']);
      expect(movie.viewings.map((it) => ({ ...it }))).toEqual([
        seen('2020-01-01', { rating: 4, review: 'Tense' }),
        seen('2023-03-03'),
      ]);
    });

    it('pairs two namesakes rightly, whichever of them was edited', async () => {
      const hamlets = (prefix: string) =>
        ['Olivier', 'Branagh'].map((name) => ({
          id: `${prefix}-${name}`,
          title: 'Hamlet',
          directors: [name],
        }));
      for (const edited of [0, 1]) {
        const onPhone = hamlets('phonephone').map((it, at) => ({ ...it, liked: at === edited }));
        begin(onPhone, hamlets('laptoplaptop'));
        await merged();
        expect(phone.movies.map(({ directors, liked }) => `${directors} ${liked}`).sort()).toEqual([
          `Branagh ${edited === 1}`,
          `Olivier ${edited === 0}`,
        ]);
      }
    });

    it('knows a movie whose year one of them looked up, but not one whose year was typed', async () => {
      const lookedUp = `wikidata 2026-12-01 Y${fingerprint(1979)}`;
      begin(
        [
          { id: 'phonephone-1', title: 'Alien', released: 1979, lookedUp },
          { id: 'phonephone-2', title: 'Dune', released: 1984 },
        ],
        ['Alien', 'Dune'].map((title) => ({ id: `laptoplaptop-${title}`, title })),
      );
      await merged();
      expect(phone.titles).toEqual(['Alien', 'Dune', 'Dune']);
      expect(phone.movies.find(({ title }) => title === 'Alien')?.released).toBe(1979);
    });

    it('leaves one copy of a backup that both restored', async () => {
      begin([ALIEN], [{ ...ALIEN, title: 'Alien: the cut' }]);
      expect((await merged()).viewings.length).toBe(1);
      expect(phone.movies.length).toBe(1);
    });

    it('keeps apart two movies that scripts gave one id', async () => {
      begin([{ id: '1', title: 'Alien' }], [{ id: '1', title: 'Heat' }]);
      await merged();
      for (const { id } of laptop.movies) await laptop.edit(id, { liked: true });
      await merged();
      expect(phone.titles).toEqual(['Alien', 'Heat']);
    });

    it('keeps what each changed in one movie of the sample', async () => {
      const original = { id: 'sample-1', title: 'Alien', length: 100 };
      begin([{ ...original, title: 'Alien!' }], [{ ...original, length: 117 }]);
      for (const { originals } of [phone, laptop])
        originals.set('"sample-1"', JSON.stringify(original));
      expect((await merged()).toJSON()).toEqual({ id: 'sample-1', title: 'Alien!', length: 117 });
    });
  });
});
