import { ApplicationRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Library } from '../../data/library';
import { provideTestLibrary } from '../../data/library.testing';
import { pairKey } from '../../domain/duplicates/find-duplicates';
import { EXAMPLE_TAG } from '../../domain/example/example';
import { Duplicates } from './duplicates';

const heat = (id, fields = {}) => ({ id, title: 'Heat', released: 1995, ...fields });

async function open(...movies) {
  TestBed.configureTestingModule({ providers: [provideTestLibrary(movies), Duplicates] });
  const library = TestBed.inject(Library);
  await library.open();
  const duplicates = TestBed.inject(Duplicates);
  async function proposed() {
    TestBed.tick();
    await TestBed.inject(ApplicationRef).whenStable();
    return duplicates.proposed().map(({ movies }) =>
      movies
        .map(({ id }) => id)
        .sort()
        .join(''),
    );
  }
  const merge = (kept, other) => duplicates.merge(library.get(kept), library.get(other));
  return { library, duplicates, proposed, merge };
}

describe('the duplicates of a library', () => {
  it('merges a pair with its poster, and takes that back whole', async () => {
    const { library, proposed, merge } = await open(heat('a', { notes: 'One' }), heat('b'));
    const poster = { type: 'image/png', bytes: new Uint8Array([1, 2]) };
    const { posterId } = await library.save(library.get('b'), { poster });
    const before = JSON.stringify(library.movies());

    const undo = await merge('a', 'b');
    expect(library.movies().map((movie) => [movie.id, movie.posterId])).toEqual([['a', posterId]]);
    expect(await library.poster(posterId)).toEqual(poster);
    expect(await proposed()).toEqual([]);

    await undo();
    expect(JSON.stringify(library.movies())).toBe(before);
    expect(await library.poster(posterId)).toEqual(poster);
    expect(await proposed()).toEqual(['ab']);
  });

  it('carries "not the same" over to the movie that a merge leaves', async () => {
    const { duplicates, proposed, merge } = await open(heat('a'), heat('b'), heat('c'));
    await duplicates.dismiss(pairKey('b', 'c'));
    expect(await proposed()).toEqual(['ab', 'ac']);
    await merge('a', 'b');
    expect(await proposed()).toEqual([]);
    await duplicates.reconsider(duplicates.dismissed()[0].key);
    expect(await proposed()).toEqual(['ac']);
  });

  it('never lets the user’s movie leave with the sample', async () => {
    const { library, merge } = await open(heat('sample-1', { length: 170 }), heat('b'));
    await merge('sample-1', 'b');
    await library.removeSample(false);
    expect(library.movies().map(({ id, length }) => [id, length])).toEqual([['b', 170]]);
  });

  it('leaves the example diary out of a merge', async () => {
    const madeUp = {
      sample: true,
      tags: [EXAMPLE_TAG],
      rating: 5,
      viewings: [{ date: '2020-01-01' }],
    };
    const { library, duplicates, proposed } = await open(heat('sample-1', madeUp), heat('b'));
    await proposed();
    await duplicates.merge(...duplicates.proposed()[0].movies);
    expect(library.movies().map((movie) => movie.toJSON())).toEqual([heat('b')]);
  });

  it('refuses a merge that would overwrite an edit under way', async () => {
    const { library, merge } = await open(heat('a'), heat('b'));
    void library.edit('b', (movie) => movie.setNotes('New'));
    await expectAsync(merge('a', 'b')).toBeRejectedWithError(/changed in the meantime/);
    expect(library.get('b').notes).toBe('New');
  });

  it('passes over a decision that it cannot read', async () => {
    const { duplicates, proposed } = await open(heat('a'), heat('b'));
    for (const key of ['{', '7', '["a"]']) await duplicates.dismiss(key);
    expect([await proposed(), duplicates.dismissed()]).toEqual([['ab'], []]);
  });
});
