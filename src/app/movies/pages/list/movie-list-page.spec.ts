import { TestBed } from '@angular/core/testing';
import { RANDOM } from '@platform/random';
import { Dialogs } from '@ui/messages/dialogs';
import { Toasts } from '@ui/messages/toasts';
import { MOVIES, openList } from './list.testing';

describe('the movie list', () => {
  it('shows what the URL asks for, and says what it ignored', async () => {
    const page = await openList('/movies?genre=Comedy&sort=-title&year=soon');
    expect(page.titles()).toEqual(['Rushmore', 'Amélie']);
    expect(page.texts('[role=status]')).toEqual(['2 of 4 movies']);
    expect(page.texts('[role=alert]')[0]).toContain('year=soon');
    expect(page.named('Comedy 2').control.checked).toBeTrue();
  });

  it('writes facets, search and sort to the URL, and clears all but the sort', async () => {
    const page = await openList();
    await page.press('Comedy 2');
    await page.press('1990s 1');
    await page.fill('Search movies', 'rush');
    await page.press('Year');
    await page.press('Year');
    expect(page.url()).toBe('/movies?q=rush&genre=Comedy&decade=1990&sort=-released');
    await page.press('Remove filter Comedy');
    expect(page.url()).toBe('/movies?q=rush&decade=1990&sort=-released');
    await page.press('Clear filters');
    expect(page.titles()).toEqual(['Amélie', 'Rushmore', 'Fargo', 'Heat']);
    expect(page.named('Search movies').value).toBe('');
  });

  it('filters by length, and explains a range that is upside down', async () => {
    const page = await openList();
    await page.fill('At least', '122');
    await page.fill('At most', '100');
    expect(page.titles()).toEqual(['Amélie', 'Heat']);
    expect(page.texts('[role=alert]')).toEqual(['“At least” is more than “At most”.']);
  });

  it('finds a director among many, and keeps the choice in view', async () => {
    const movies = Array.from({ length: 20 }, (_, n) => ({
      id: `m${n}`,
      title: `M${n}`,
      directors: [`Zoë ${n}`],
    }));
    const page = await openList('/movies', { movies });
    expect(page.named('Zoë 17 1')).toBeUndefined();
    await page.fill('Find a director', 'zoe 17');
    await page.press('Zoë 17 1');
    await page.fill('Find a director', '');
    expect(page.titles()).toEqual(['M17']);
    await page.press('Zoë 17 1');
    expect(page.named('Zoë 17 1').control.checked).toBeFalse();
  });

  it('shows a ranked list in its order', async () => {
    const page = await openList('/movies?list=Best');
    expect(page.titles()).toEqual(['Heat', 'Fargo']);
  });

  it('rates and marks watched from a row, and the counts follow', async () => {
    const page = await openList();
    page.named('Your rating of Heat').dispatchEvent(new KeyboardEvent('keydown', { key: '4' }));
    await page.press('Watched Heat');
    expect(page.library.get('h')).toEqual(jasmine.objectContaining({ rating: 4, watched: true }));
    expect(page.texts('.choice')).toEqual(jasmine.arrayContaining(['4 stars 1', 'Unwatched 3']));
  });

  it('says why a row could not be saved, and does not show it as saved', async () => {
    const page = await openList();
    const error = spyOn(TestBed.inject(Toasts), 'error');
    spyOn(page.library, 'edit').and.rejectWith(new Error('Full.'));
    await page.press('Watched Heat');
    expect(error).toHaveBeenCalledOnceWith(new Error('Full.'));
    expect(page.named('Watched Heat').ariaPressed).toBe('false');
  });

  it('picks one of the matches', async () => {
    const providers = [{ provide: RANDOM, useValue: () => 0.99 }];
    const page = await openList('/movies?decade=1990&sort=released', { providers });
    await page.press('Pick one for me');
    expect(page.url()).toBe('/movies/r');
  });

  it('saves a filter under a name, and brings it back', async () => {
    const page = await openList('/movies?genre=Crime');
    await page.press('Save filter');
    await page.fill('Filter name', 'Heists');
    await page.press('Save');
    await page.press('Comedy 2');
    await page.press('Heists');
    expect(page.url()).toBe('/movies?genre=Crime');
    await page.press('Delete saved filter Heists');
    expect(page.named('Heists')).toBeUndefined();
  });

  it('offers a way out when nothing matches', async () => {
    const page = await openList('/movies?q=zzz');
    await page.press('Show all movies');
    expect(page.titles().length).toBe(4);
  });

  it('lets a guest change nothing', async () => {
    const page = await openList('/movies', { profile: 'guest' });
    expect(['Select Heat', 'Add movie', 'Save filter'].filter(page.named)).toEqual([]);
    expect(page.named('Watched Heat').disabled).toBeTrue();
    expect(page.named('Your rating of Heat').ariaReadOnly).toBe('true');
  });

  describe('with the sample', () => {
    const movies = MOVIES.map((movie) => ({ ...movie, id: `sample-${movie.id}`, sample: true }));

    it('starts empty without a question', async () => {
      const page = await openList('/movies', { movies });
      await page.press('Start empty');
      expect(page.texts('h2')).toEqual(['Your library is empty']);
    });

    it('asks first once a movie of it was changed', async () => {
      const page = await openList('/movies', { movies });
      spyOn(TestBed.inject(Dialogs), 'choose').and.resolveTo('keep');
      await page.press('Watched Heat');
      await page.press('Start empty');
      expect(page.titles()).toEqual(['Heat']);
    });
  });
});
