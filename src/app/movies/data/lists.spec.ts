import { TestBed } from '@angular/core/testing';
import { isExample } from '../domain/example/example';
import { FAVOURITES } from '../domain/example/example-lists';
import { generateMovies } from '../domain/generate-movies';
import { moviesIn } from '../domain/lists/list-order';
import { Movie, MovieRecord } from '../domain/movie';
import { ExampleDiary } from './example-diary';
import { Library } from './library';
import { provideTestLibrary } from './library.testing';
import { Lists } from './lists';

const MOVIES = ['a', 'b', 'c'].map((id, index) => ({
  id,
  title: id,
  lists: [{ name: 'Best', position: index + 1, note: `Why ${id}` }],
}));

async function open(movies: MovieRecord[] = [...MOVIES, { id: 'd', title: 'd' }]) {
  TestBed.configureTestingModule({ providers: provideTestLibrary(movies) });
  const library = TestBed.inject(Library);
  await library.open();
  const members = (name: string) => moviesIn(name, library.movies());
  const entries = (name: string) =>
    members(name).map(
      (movie) => `${movie.entryIn(name).position} ${movie.entryIn(name).note ?? movie.title}`,
    );
  return { library, lists: TestBed.inject(Lists), members, entries };
}

describe('Lists', () => {
  it('renames a list with its places, notes and saved filters, in one Undo', async () => {
    const { library, lists, entries } = await open();
    const filter = (list) => ({
      collection: 'savedFilters',
      key: 'F',
      value: { params: { list } },
    });
    await library.apply({ records: [filter(['Best', 'Other'])] });
    const undo = await lists.save({ name: 'Top', description: 'Mine' }, 'Best');
    expect(entries('Top')).toEqual(['1 Why a', '2 Why b', '3 Why c']);
    expect([lists.has('Best'), lists.descriptionOf('Top')]).toEqual([false, 'Mine']);
    expect(library.records()).toContain(filter(['Top', 'Other']));
    await undo();
    expect([lists.has('Top'), entries('Best').length]).toEqual([false, 3]);
    expect(library.records()).toEqual([filter(['Best', 'Other'])]);
  });

  it('refuses a name that is blank or taken', async () => {
    const { lists } = await open();
    await expectAsync(lists.save({ name: ' ', description: '' })).toBeRejectedWithError(
      /needs a name/,
    );
    await expectAsync(lists.save({ name: 'Best', description: '' })).toBeRejectedWithError(
      /already/,
    );
  });

  it('deletes a list but not its movies', async () => {
    const { library, lists, entries } = await open();
    await lists.save({ name: 'Best', description: 'Mine' }, 'Best');
    const undo = await lists.delete('Best');
    expect([lists.has('Best'), library.movies().length]).toEqual([false, 4]);
    await undo();
    expect([lists.descriptionOf('Best'), entries('Best').length]).toEqual(['Mine', 3]);
  });

  it('adds at the end, also a movie that is new', async () => {
    const { library, lists, entries } = await open();
    await lists.add('Best', library.get('d'));
    await lists.add('Best', Object.assign(new Movie(), { title: 'New' }));
    expect(entries('Best').slice(3)).toEqual(['4 d', '5 New']);
  });

  it('closes the gap that a movie leaves, and outlives the last one', async () => {
    const { library, lists, entries } = await open();
    await lists.remove('Best', library.get('b'));
    expect(entries('Best')).toEqual(['1 Why a', '2 Why c']);
    for (const id of 'ac') await lists.remove('Best', library.get(id));
    expect([entries('Best'), lists.has('Best')]).toEqual([[], true]);
  });

  it('does not bring back a movie that left while the list was being arranged', async () => {
    const { library, lists, members, entries } = await open();
    const order = members('Best').reverse();
    await library.edit('b', (movie) => movie.removeFromList('Best'));
    await lists.arrange('Best', order);
    expect(entries('Best')).toEqual(['1 Why c', '3 Why a']);
  });

  describe('with the example diary', () => {
    async function openExample() {
      const sample = Array.from(generateMovies(60), (movie) => ({
        ...movie,
        watched: false,
        rating: null,
        sample: true,
      }));
      const opened = await open(sample);
      await TestBed.inject(ExampleDiary).show();
      return opened;
    }

    it('can be rearranged, and still leaves with the sample', async () => {
      const { library, lists, members } = await openExample();
      const order = members(FAVOURITES).reverse();
      await lists.arrange(FAVOURITES, order);
      expect(members(FAVOURITES).map(({ id }) => id)).toEqual(order.map(({ id }) => id));
      await library.removeSample(true);
      expect([library.movies(), library.records()]).toEqual([[], []]);
    });

    it('sheds what is made up from a movie that is edited or saved, until Undo', async () => {
      const { library, members } = await openExample();
      const [first, second] = members(FAVOURITES);
      const undo = await library.edit(first.id, (movie) => movie.setNotes('Mine'));
      await library.save(Object.assign(second.copy(), { notes: 'Mine' }));
      for (const { id } of [first, second]) {
        expect(library.get(id)).toEqual(
          jasmine.objectContaining({
            notes: 'Mine',
            viewings: [],
            lists: [],
            rating: null,
            sample: false,
          }),
        );
      }
      await undo();
      expect(isExample(library.get(first.id))).toBeTrue();
    });

    it('keeps a list of the user’s whole when the example is removed', async () => {
      const { lists, members } = await openExample();
      const [first] = members(FAVOURITES);
      await lists.add('Mine', first);
      await TestBed.inject(ExampleDiary).remove();
      expect([members('Mine').length, lists.has(FAVOURITES)]).toEqual([1, false]);
    });
  });
});
