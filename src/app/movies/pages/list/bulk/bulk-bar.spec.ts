import { TestBed } from '@angular/core/testing';
import { Toasts } from '@ui/messages/toasts';
import { openList } from '../list.testing';

describe('selecting movies', () => {
  let page;
  const idsWhere = (test) =>
    page.library
      .movies()
      .filter(test)
      .map(({ id }) => id);

  it('suggests the names in use', async () => {
    page = await openList();
    await page.press('Select Amélie');
    await page.press('Add to list…');
    const names = () =>
      Array.from(
        document.querySelectorAll<HTMLOptionElement>('datalist option'),
        ({ value }) => value,
      );
    while (!names().length) await page.settle();
    expect(names()).toEqual(['Best']);
  });

  it('tags all that match in one write, which Undo takes back', async () => {
    page = await openList('/movies?genre=Comedy');
    const undoable = spyOn(TestBed.inject(Toasts), 'undoable');
    await page.press('Select all that match');
    await page.press('Tag…');
    await page.fill('Tag name', ' cosy ');
    await page.press('Add tag');
    expect(idsWhere((movie) => movie.tags.includes('cosy'))).toEqual(['a', 'r']);
    expect(undoable).toHaveBeenCalledOnceWith('Tagged 2 movies “cosy”.', jasmine.any(Function));
    await undoable.calls.mostRecent().args[1]();
    expect(idsWhere((movie) => movie.tags.length)).toEqual([]);
  });

  it("adds to the end of a ranked list, in the table's order", async () => {
    page = await openList('/movies?sort=-title');
    await page.press('Select all that match');
    await page.press('Add to list…');
    await page.fill('List name', 'Best');
    await page.press('Add to list');
    expect(page.library.movies().map((movie) => movie.entryIn('Best').position)).toEqual([
      4, 2, 1, 3,
    ]);
  });

  it('selects a range with Shift', async () => {
    page = await openList();
    await page.press('Select Rushmore');
    await page.press('Select Fargo', { shiftKey: true });
    await page.press('Mark watched');
    expect(idsWhere((movie) => movie.watched)).toEqual(['f', 'h', 'r']);
  });

  it('never deletes a selected movie that has left the table', async () => {
    page = await openList('/movies?status=unwatched');
    await page.press('Select Fargo');
    await page.press('Select Heat');
    await page.press('Watched Heat');
    await page.press('Delete');
    expect(idsWhere(() => true)).toEqual(['a', 'h', 'r']);
  });

  it('keeps the selection through a sort, but not through a filter', async () => {
    page = await openList();
    await page.press('Select Amélie');
    await page.press('Year');
    expect(page.named('Select Amélie').checked).toBeTrue();
    await page.press('Comedy 2');
    expect(page.named('Select Amélie').checked).toBeFalse();
  });

  it('offers an editor no Delete', async () => {
    page = await openList('/movies', { profile: 'editor' });
    await page.press('Select Heat');
    expect(page.named('Delete')).toBeUndefined();
  });
});
