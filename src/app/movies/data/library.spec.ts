import { TestBed } from '@angular/core/testing';
import { MAX_MOVIES } from '../domain/limits';
import { Movie } from '../domain/movie';
import { hydrate } from '../../kit/rich-models/hydrate';
import { ConflictError, Library } from './library';
import { provideTestLibrary } from './library.testing';

const movie = (json: object) => hydrate(json, Movie);
const picture = (byte: number) => ({ type: 'image/png', bytes: new Uint8Array([byte]) });

describe('Library', () => {
  let library: Library;
  const ids = () => library.movies().map(({ id }) => id);
  const get = (id: string) => library.get(id)!;

  beforeEach(async () => {
    const records = [
      { id: 'a', title: 'Alien', tags: ['space'] },
      { id: 'sample-1', title: 'Brazil', sample: true },
      { id: 'sample-2', title: 'Casino', sample: true },
    ];
    TestBed.configureTestingModule({ providers: provideTestLibrary(records) });
    library = TestBed.inject(Library);
    await library.open();
  });

  describe('edit', () => {
    it('changes a copy, and leaves other movies and the order alone', async () => {
      const before = library.movies();
      await library.edit('a', (copy) => copy.setRating(4));
      expect([before[0].rating, library.movies()[0].rating]).toEqual([null, 4]);
      expect(library.movies()[1]).toBe(before[1]);
    });

    it('loses none of several quick edits', async () => {
      await Promise.all([1, 2, 3].map(() => library.edit('a', (copy) => copy.makeLonger())));
      expect(get('a').length).toBe(3);
    });

    it('changes nothing if the change throws for any movie', async () => {
      const before = library.movies();
      const edit = library.edit(ids(), (copy) => copy.setRating(copy.id === 'sample-2' ? 9 : 3));
      await expectAsync(edit).toBeRejectedWithError(RangeError);
      expect(library.movies()).toBe(before);
    });

    it('says so when its one movie is gone, and passes over one of many', async () => {
      const tag = (copy: Movie) => copy.addTag('new');
      await expectAsync(library.edit('gone', tag)).toBeRejectedWithError(/was deleted/);
      await library.edit(['gone', 'a'], tag);
      expect(get('a').tags).toEqual(['space', 'new']);
    });
  });

  describe('save', () => {
    it('asks before overwriting a movie that changed or went', async () => {
      const base = get('a');
      await library.edit('a', (copy) => copy.setRating(2));
      const changed = await library.save(base, { base }).catch((error) => error);
      expect(changed).toBeInstanceOf(ConflictError);
      expect(changed.current.rating).toBe(2);

      await library.remove(['a']);
      await expectAsync(library.save(base, { base })).toBeRejectedWithError(/was deleted/);
      await library.save(base);
      expect(get('a')).toEqual(base);
    });

    it('refuses a movie that could not be read back', async () => {
      const invalid = Object.assign(movie({ id: 'x', title: 'X' }), { length: -1 });
      await expectAsync(library.save(invalid)).toBeRejectedWithError(/length must be/);
      await expectAsync(library.save(movie({ id: 'x' }))).toBeRejectedWithError(/needs a title/);
      await expectAsync(library.apply({ put: [movie({ id: 'x' })] })).toBeRejectedWithError(
        /needs a title/,
      );
    });

    it('keeps, replaces and removes a poster, leaving no orphan', async () => {
      const first = (await library.save(get('a'), { poster: picture(1) })).posterId!;
      await library.save(movie({ id: 'a', title: 'Aliens' }));
      expect(await library.poster(get('a').posterId!)).toEqual(picture(1));

      const second = (await library.save(get('a'), { poster: picture(2) })).posterId!;
      expect([await library.poster(first), await library.poster(second)]).toEqual([
        null,
        picture(2),
      ]);

      await library.save(get('a'), { poster: null });
      expect([get('a').posterId, await library.poster(second)]).toEqual([null, null]);
    });
  });

  describe('undo', () => {
    it('brings back a deleted movie with its poster', async () => {
      const saved = await library.save(get('a'), { poster: picture(1) });
      const undo = await library.remove(['a']);
      expect(await library.poster(saved.posterId!)).toBeNull();
      await undo();
      expect([get('a'), await library.poster(saved.posterId!)]).toEqual([saved, picture(1)]);
    });

    it('keeps later edits to other fields, other entries and the same field', async () => {
      const undo = await library.edit(ids(), (copy) => {
        copy.addTag('bulk');
        copy.removeTag('space');
        copy.setRating(1);
      });
      await library.edit('a', (copy) => (copy.addTag('later'), copy.setNotes('Mine')));
      await library.edit('sample-1', (copy) => copy.setRating(5));
      await undo();
      expect(get('a').toJSON()).toEqual({
        id: 'a',
        title: 'Alien',
        tags: ['later', 'space'],
        notes: 'Mine',
      });
      expect(get('sample-1').toJSON()).toEqual({ id: 'sample-1', title: 'Brazil', rating: 5 });
      expect(get('sample-2').toJSON()).toEqual({ id: 'sample-2', title: 'Casino', sample: true });
    });

    it('does not double a viewing that was revised again', async () => {
      const review = (text: string | null) =>
        library.save(
          movie({ ...get('a').toJSON(), viewings: [{ date: '2020-01-01', review: text }] }),
        );
      await review(null);
      const undo = await library.apply({
        put: [
          movie({ ...get('a').toJSON(), viewings: [{ date: '2020-01-01', review: 'Theirs' }] }),
        ],
      });
      await review('Mine');
      await undo();
      expect(get('a').viewings.map(({ review }) => review)).toEqual(['Mine']);
    });

    it('keeps a rating with its day, and a later viewing with "watched"', async () => {
      const undo = await library.edit('a', (copy) => {
        copy.setRating(4, '2020-01-01');
        copy.setFlag('watched', true);
      });
      await library.edit('a', (copy) => {
        copy.setRating(5, '2020-01-01');
        copy.addViewing({ date: '2020-01-01' });
      });
      await undo();
      expect([get('a').rating, get('a').ratedOn, get('a').watched]).toEqual([
        5,
        '2020-01-01',
        true,
      ]);
    });

    it('does not bring back a movie that was deleted since', async () => {
      const undo = await library.edit('a', (copy) => copy.setRating(3));
      await library.remove(['a']);
      await undo();
      expect(library.get('a')).toBeUndefined();
    });

    it('takes back an import and its posters, but for a movie edited since', async () => {
      const undo = await library.apply({
        put: [movie({ id: 'x', title: 'X', posterId: 'p' }), movie({ id: 'y', title: 'Y' })],
        remove: ['sample-1'],
        posters: new Map([
          ['p', picture(1)],
          ['unused', picture(2)],
        ]),
      });
      expect([await library.poster('p'), await library.poster('unused')]).toEqual([
        picture(1),
        null,
      ]);
      await library.edit('y', (copy) => copy.setNotes('Mine'));
      await undo();
      expect(ids()).toEqual(['a', 'sample-2', 'y', 'sample-1']);
      expect(await library.poster('p')).toBeNull();
    });
  });

  it('tracks whether the sample was edited, and can keep what was', async () => {
    await library.edit('sample-1', (copy) => copy.makeShorter());
    expect(library.sampleState()).toBe('untouched');
    await library.edit('sample-1', (copy) => copy.setRating(5));
    expect(library.sampleState()).toBe('edited');

    const undo = await library.removeSample(true);
    expect([ids(), library.sampleState()]).toEqual([['a', 'sample-1'], 'none']);
    await undo();
    await library.removeSample(false);
    expect(ids()).toEqual(['a']);
  });

  it('fills to the limit and no further', async () => {
    const put = Array.from({ length: MAX_MOVIES - 3 }, (_, index) =>
      Object.assign(new Movie(), { id: `${index}`, title: 'Many' }),
    );
    await library.apply({ put });
    const extra = movie({ id: 'x', title: 'X' });
    await expectAsync(library.save(extra)).toBeRejectedWithError(/at most 250,000 movies/);
    await library.apply({ put: [extra], remove: ['a'] });
    expect(library.movies().length).toBe(MAX_MOVIES);
  });
});
