import { hydrate } from '@kit/rich-models/hydrate';
import { generateMovies } from '../generate-movies';
import { mergeImport } from '../merge/merge-import';
import { Movie, MovieRecord } from '../movie';
import { asOwn, isExample, withoutExample } from './example';
import { makeExample } from './make-example';

const TODAY = '2025-03-09';
const SAMPLE = Array.from(generateMovies(300), (record) =>
  hydrate({ ...record, watched: false, rating: null, sample: true }, Movie),
);
const EXAMPLE = makeExample(SAMPLE, TODAY);
const plain = ({ id }: MovieRecord) => SAMPLE.find((movie) => movie.id === id).toJSON();
const favourite = EXAMPLE.find(({ liked, lists }) => liked && lists.length);

describe('the example diary', () => {
  it('is marked, stays in the sample and lies in the past', () => {
    const viewings = EXAMPLE.flatMap((movie) => movie.viewings);
    expect(viewings.length).toBeGreaterThan(100);
    expect(EXAMPLE.every(isExample)).toBeTrue();
    expect(viewings.filter(({ date }) => date >= TODAY)).toEqual([]);
    expect(viewings.filter(({ review }) => review?.includes('Made up') === false)).toEqual([]);
  });

  it('never touches a movie of the user’s', () => {
    const own = SAMPLE.map((movie) => asOwn(movie, movie.copy()));
    expect(makeExample(own, TODAY)).toEqual([]);
    expect(makeExample([SAMPLE[0], ...own.slice(1)], TODAY).map(({ id }) => id)).toEqual([
      SAMPLE[0].id,
    ]);
  });

  it('leaves no trace', () => {
    expect(EXAMPLE.map((movie) => withoutExample(movie).toJSON())).toEqual(EXAMPLE.map(plain));
  });

  it('leaves only the user’s changes on a movie that they edit', () => {
    const edited = favourite.copy();
    edited.setRating(favourite.rating, TODAY);
    edited.addToList('Mine');
    expect(asOwn(favourite, edited).toJSON()).toEqual({
      ...Object.assign(hydrate(plain(favourite), Movie), { sample: false }).toJSON(),
      ...{ rating: favourite.rating, ratedOn: TODAY, lists: [edited.entryIn('Mine')] },
    });
  });

  describe('in an import', () => {
    const merge = (own: MovieRecord, record: MovieRecord) =>
      mergeImport(
        [own],
        [{ file: 'a', row: 1, record }],
        { removeSample: false, replace: false },
        () => undefined,
      ).put;
    const facts = hydrate({ ...plain(favourite), sample: false }, Movie).toJSON();

    it('gives way to the imported movie', () => {
      const row = { id: '', title: facts.title, released: facts.released, liked: true };
      expect(merge(favourite.toJSON(), row)).toEqual([jasmine.objectContaining({ liked: true })]);
      expect(JSON.stringify(merge(favourite.toJSON(), row))).not.toMatch(
        /made.up|Example|viewings/i,
      );
    });

    it('does not come back from a backup onto a movie that is now the user’s', () => {
      expect(merge(facts, favourite.toJSON())).toEqual([]);
    });

    it('is left alone by its own backup', () => {
      expect(merge(favourite.toJSON(), favourite.toJSON())).toEqual([]);
    });
  });
});
