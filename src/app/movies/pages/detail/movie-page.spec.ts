import { TestBed } from '@angular/core/testing';
import { Title } from '@angular/platform-browser';
import { LastView } from '../../view-state/last-view';
import { openPage, TODAY } from '../movie-page.testing';

describe('MoviePage', () => {
  it('links each fact to its filter or list, commas and all', async () => {
    const page = await openPage('/movies/putney');
    const queryOf = (name: string) =>
      [...new URL(page.find(name)!.getAttribute('href')!, location.href).searchParams].flat();
    expect(TestBed.inject(Title).getTitle()).toBe('Putney Swope');
    expect(queryOf('Robert Downey, Sr.')).toEqual(['director', 'Robert Downey, Sr.']);
    expect(queryOf('Comedy, dark')).toEqual(['genre', 'Comedy, dark']);
    expect(queryOf('1969')).toEqual(['year', '1969']);
    expect(queryOf('black, white')).toEqual(['tag', 'black, white']);
    expect(decodeURIComponent(page.find('Best, ranked')!.getAttribute('href')!)).toBe(
      '/lists/Best, ranked',
    );
  });

  it('shows reviews, ids and imported columns as text', async () => {
    const page = await openPage('/movies/putney');
    expect(page.text()).toContain('Sharp still');
    expect(page.text()).toMatch(/Trakt ?123 ?Shelf ?<i>B2<\/i>/);
    expect(page.element.querySelector('b, i')).toBeNull();
    expect(page.find('tt0064855')!.getAttribute('href')).toBe(
      'https://www.imdb.com/title/tt0064855/',
    );
  });

  it('says so when its movie is deleted while on show', async () => {
    const page = await openPage('/movies/bare');
    await page.library.remove(['bare']);
    await page.render();
    expect(page.text()).toContain('Movie not found');
    expect(page.find('Browse the library')).toBeDefined();
  });

  it('saves the rating with its day, the flags and the length', async () => {
    const page = await openPage('/movies/putney');
    await page.key('Your rating', 'ArrowRight');
    for (const name of ['Liked', 'Watched', 'Make longer', 'Make longer', 'Make shorter'])
      await page.press(name);
    expect(page.library.get('putney')).toEqual(
      jasmine.objectContaining({
        rating: 4.5,
        ratedOn: TODAY,
        liked: true,
        watched: false,
        length: 85,
      }),
    );
    expect(page.text()).toContain('4.5 stars, rated 9 March 2025');
  });

  it('does not shorten an unknown length', async () => {
    const page = await openPage('/movies/bare');
    await page.press('Make shorter');
    expect(page.find('Make shorter')!.ariaDisabled).toBe('true');
    expect(page.library.get('bare')!.length).toBeNull();
  });

  it('logs a viewing once, however often its button is pressed', async () => {
    const page = await openPage('/movies/bare');
    await page.press('Log a viewing');
    expect(document.activeElement).toBe(page.find('Date')!);
    await page.fill('Review', 'Fine');
    await page.key('Stars for this viewing', '3');
    page.find('Add viewing')!.click();
    await page.press('Add viewing');
    expect(page.library.get('bare')!.viewings.map((viewing) => ({ ...viewing }))).toEqual([
      { date: TODAY, rating: 3, rewatch: false, review: 'Fine' },
    ]);
    expect(document.activeElement).toBe(page.find('Log a viewing')!);
  });

  it('keeps a typed review when its panel is put away, and when the movie is deleted', async () => {
    const page = await openPage('/movies/bare');
    await page.press('Log a viewing');
    await page.fill('Review', 'Fine');
    await page.press('Log a viewing');
    await page.press('Log a viewing');
    await page.library.remove(['bare']);
    await page.render();
    expect(page.find('Review')!.value).toBe('Fine');
  });

  it('removes the chosen viewing, with Undo', async () => {
    const page = await openPage('/movies/putney');
    const dates = () => page.library.get('putney')!.viewings.map(({ date }) => date);
    await page.press('Remove viewing, 1 January 2020');
    expect(dates()).toEqual([null]);
    await page.toasts.act(page.toasts.all()[0]);
    expect(dates()).toEqual([null, '2020-01-01']);
  });

  it('adds and removes tags and lists, and suggests the names in use', async () => {
    const page = await openPage('/movies/bare');
    await page.fill('Add a tag', 'WHÏ');
    expect(page.element.querySelector('option')!.value).toBe('black, white');
    await page.fill('Add a tag', ' slow, quiet ');
    await page.key('Add a tag', 'Enter');
    await page.fill('Add to a list', 'Soon');
    await page.press('Add list');
    expect(page.library.get('bare')!.tags).toEqual(['slow, quiet']);
    expect(page.library.get('bare')!.entryIn('Soon')).toBeDefined();
    expect(page.find('Add a tag')!.value).toBe('');
    await page.press('Remove tag slow, quiet');
    await page.press('Remove list Soon');
    expect(page.library.get('bare')!.toJSON()).toEqual({ id: 'bare', title: 'Bare' });
  });

  it('says why a change failed, and keeps what was typed', async () => {
    const page = await openPage('/movies/bare');
    spyOn(page.library, 'edit').and.rejectWith(new Error('The disk is gone.'));
    await page.fill('Add a tag', 'slow');
    await page.key('Add a tag', 'Enter');
    await page.press('Write notes');
    await page.fill('Notes', 'Lent out');
    await page.press('Save notes');
    expect(page.toasts.all().map(({ text }) => text)).toEqual(['The disk is gone.']);
    expect([page.find('Add a tag')!.value, page.find('Notes')!.value]).toEqual([
      'slow',
      'Lent out',
    ]);
  });

  it('asks before replacing notes that changed while they were being written', async () => {
    const page = await openPage('/movies/bare');
    await page.press('Write notes');
    await page.fill('Notes', 'Mine');
    await page.library.edit('bare', (movie) => movie.setNotes('Theirs'));
    await page.render();
    page.choose.and.resolveTo('stay');
    await page.press('Save notes');
    expect(page.library.get('bare')!.notes).toBe('Theirs');
    page.choose.and.resolveTo('replace');
    await page.press('Save notes');
    expect(page.library.get('bare')!.notes).toBe('Mine');
  });

  it('deletes with Undo, and goes back to the last filter', async () => {
    const page = await openPage('/movies/putney');
    TestBed.inject(LastView).params.set({ genre: 'Satire' });
    await page.press('Delete');
    expect([page.library.get('putney'), page.url()]).toEqual([undefined, '/movies?genre=Satire']);
    await page.toasts.act(page.toasts.all()[0]);
    expect(page.library.get('putney')!.title).toBe('Putney Swope');
  });

  it('lets an editor edit but not delete', async () => {
    const page = await openPage('/movies/putney', 'editor');
    expect(page.find('Edit')).toBeDefined();
    expect(page.find('Delete')).toBeUndefined();
  });

  it('gives a guest nothing to change', async () => {
    const page = await openPage('/movies/putney', 'guest');
    expect(
      page.element.querySelector('button, input, [role=slider]:not([aria-readonly])'),
    ).toBeNull();
    expect(page.find('Edit')).toBeUndefined();
    expect(page.text()).toContain('Watched');
  });
});
