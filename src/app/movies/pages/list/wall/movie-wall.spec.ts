import { openList } from '../list.testing';

describe('the wall', () => {
  const type = (page, name, key, options = {}) =>
    page
      .named(name)
      .dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, ...options }));

  it('shows a ranked list’s places, and stays while the filter changes', async () => {
    const page = await openList('/movies?view=posters&list=Best');
    await page.settle();
    expect(page.texts('app-movie-tile .fact')).toEqual(['No. 1', 'No. 2']);
    await page.fill('Search movies', 'heat');
    expect(page.url()).toBe('/movies?q=heat&list=Best&view=posters');
  });

  it('edits from a tile, and leaves the browser’s shortcuts alone', async () => {
    const page = await openList('/movies?view=posters');
    await page.settle();
    type(page, 'Amélie (2001)', '3');
    type(page, 'Amélie (2001)', 'w');
    type(page, 'Amélie (2001)', 'l', { ctrlKey: true });
    await page.settle();
    expect(page.library.get('a')).toEqual(
      jasmine.objectContaining({ rating: 3, watchlist: true, liked: false }),
    );
  });

  it('lets a guest change nothing', async () => {
    const page = await openList('/movies?view=posters', { profile: 'guest' });
    await page.settle();
    const edit = spyOn(page.library, 'edit');
    type(page, 'Amélie (2001)', '3');
    expect(edit).not.toHaveBeenCalled();
    expect(page.named('Liked Amélie').disabled).toBeTrue();
    expect(page.named('Select Amélie')).toBeUndefined();
  });
});
