import { TestBed } from '@angular/core/testing';
import { frames } from '@kit/animations/animations.testing';
import { Backups } from '../../data/backups';
import { StorageError } from '@platform/storage-error';
import { openPage, PUTNEY, TODAY } from '../movie-page.testing';

type Page = Awaited<ReturnType<typeof openPage>>;

const stored = (page: Page) => JSON.parse(JSON.stringify(page.library.get('putney') ?? null));

describe('EditMoviePage', () => {
  it('adds a movie, with a name that was typed but not yet entered', async () => {
    const page = await openPage('/movies/new');
    await page.fill('Title', ' Stalker ');
    await page.fill('Year', '1979');
    await page.fill('Add a director', 'Andrei Tarkovsky');
    await page.press('Add a viewing');
    await frames();
    await page.press('Save');
    const movie = page.library.movies().at(-1)!;
    expect(JSON.parse(JSON.stringify(movie))).toEqual({
      id: movie.id,
      title: 'Stalker',
      released: 1979,
      directors: ['Andrei Tarkovsky'],
      watched: true,
      viewings: [{ date: TODAY, rating: null, rewatch: false, review: null }],
    });
    expect(page.url()).toBe(`/movies/${movie.id}`);
  });

  it('is not made dirty by its date inputs appearing', async () => {
    const page = await openPage('/movies/putney/edit');
    await frames();
    await page.render();
    expect(page.find('Date')).toBeDefined();
    expect(page.element.querySelector('.is-dirty')).toBeNull();
  });

  it('empties a box whose name is typed and entered between two renders', async () => {
    const page = await openPage('/movies/new');
    void page.fill('Add a tag', 'quick');
    await page.key('Add a tag', 'Enter');
    expect(page.find('Remove tag quick')).toBeDefined();
    expect(page.find('Add a tag')!.value).toBe('');
  });

  it('changes only the field that was edited', async () => {
    const page = await openPage('/movies/putney/edit');
    await page.fill('Length in minutes', '');
    await page.press('Save');
    expect({ length: 'unknown', ...stored(page) }).toEqual({ ...PUTNEY, length: 'unknown' });
  });

  it('keeps commas and places in lists when names change, and dates a new rating', async () => {
    const page = await openPage('/movies/putney/edit');
    await page.press('Remove genre Satire');
    await page.fill('Add to a list', 'Soon, maybe');
    await page.key('Add to a list', 'Enter');
    await page.key('Your rating', 'End');
    await page.press('Remove viewing 1');
    await page.press('Save');
    expect(stored(page)).toEqual({
      ...PUTNEY,
      genres: ['Comedy, dark'],
      lists: [...PUTNEY.lists!, { name: 'Soon, maybe', position: null }],
      rating: 5,
      ratedOn: TODAY,
      viewings: PUTNEY.viewings!.slice(1),
    });
  });

  it("refuses what is outside Movie's bounds, and forgets the errors on Reset", async () => {
    const page = await openPage('/movies/putney/edit');
    await page.fill('Title', '  ');
    await page.fill('Year', '1869');
    await page.fill('Length in minutes', '90.5');
    await page.fill('Public rating', '10.1');
    await page.fill('Date', '12345-01-01');
    await page.press('Save');
    const errors = () =>
      Array.from(page.element.querySelectorAll('.field-error'), (each) => each.textContent).filter(
        Boolean,
      );
    expect(errors()).toEqual([
      'Enter a title.',
      'The year must be a whole number from 1870 to 2200.',
      'The length must be a whole number from 0 to 60,000.',
      'The public rating must be from 0 to 10.',
      'Enter a whole date, or leave it empty.',
    ]);
    expect(document.activeElement).toBe(page.find('Title')!);
    expect(stored(page)).toEqual(PUTNEY);
    await page.press('Reset');
    expect(errors()).toEqual([]);
  });

  it('marks what is edited, and restores all of it on Reset', async () => {
    const page = await openPage('/movies/putney/edit');
    const pristine = page.text();
    await page.fill('Title', 'Other');
    await page.fill('Add a tag', 'half typed');
    await page.key('Your rating', '1');
    await page.press('Remove viewing 2');
    expect(page.text()).toContain('Unsaved changes');
    expect(page.find('Title')!.classList).toContain('is-dirty');
    expect(page.find('Year')!.classList).not.toContain('is-dirty');
    await page.press('Reset');
    expect([page.find('Title')!.value, page.find('Add a tag')!.value]).toEqual([
      'Putney Swope',
      '',
    ]);
    expect(page.find('Your rating')!.ariaValueNow).toBe('4');
    expect(page.element.querySelector('.is-dirty')).toBeNull();
    expect(page.text()).toBe(pristine);
  });

  it('says why a save failed, keeps what was typed, and can try again', async () => {
    const page = await openPage('/movies/putney/edit');
    const save = spyOn(page.library, 'save').and.rejectWith(new Error('The disk is gone.'));
    await page.fill('Title', 'Other');
    await page.press('Save');
    expect(page.element.querySelector('[role=alert]')!.textContent).toContain('The disk is gone.');
    expect([page.find('Title')!.value, page.toasts.all().length]).toEqual(['Other', 0]);
    save.and.callThrough();
    await page.press('Save');
    expect(stored(page).title).toBe('Other');
  });

  it('offers a backup when the storage is full', async () => {
    const page = await openPage('/movies/putney/edit');
    const download = spyOn(TestBed.inject(Backups), 'download').and.resolveTo();
    spyOn(page.library, 'save').and.rejectWith(new StorageError('full', new DOMException()));
    await page.press('Save');
    await page.press('Download backup');
    expect(download).toHaveBeenCalledTimes(1);
  });

  it('has no form for an unknown id', async () => {
    expect((await openPage('/movies/nothing/edit')).text()).toContain('Movie not found');
  });

  it('is closed to a guest', async () => {
    expect((await openPage('/movies/new', 'guest')).url()).toMatch(/^\/denied/);
  });

  describe('when the movie changed elsewhere', () => {
    async function saveAndAnswer(answer: string | null) {
      const page = await openPage('/movies/putney/edit');
      await page.fill('Title', 'Mine');
      await page.library.edit('putney', (movie) => movie.makeLonger());
      page.choose.and.resolveTo(answer);
      await page.press('Save');
      return page;
    }

    it('keeps both versions while the user has not chosen', async () => {
      const page = await saveAndAnswer(null);
      expect(stored(page)).toEqual({ ...PUTNEY, length: 85 });
      expect(page.find('Title')!.value).toBe('Mine');
      expect(page.text()).toContain('Unsaved changes');
      expect(page.element.querySelector('[role=alert]')).toBeNull();
    });

    it('lays the edited fields over the other version', async () => {
      expect(stored(await saveAndAnswer('mine'))).toEqual({ ...PUTNEY, title: 'Mine', length: 85 });
    });

    it('shows the other version if the user prefers it', async () => {
      const page = await saveAndAnswer('theirs');
      expect([page.find('Title')!.value, page.find('Length in minutes')!.value]).toEqual([
        'Putney Swope',
        '85',
      ]);
      expect(page.text()).not.toContain('Unsaved changes');
    });
  });

  it('asks before bringing back a movie that was deleted elsewhere, poster and all', async () => {
    const page = await openPage('/movies/putney');
    const poster = { type: 'image/png', bytes: new Uint8Array([1, 2, 3]) };
    await page.library.save(page.library.get('putney')!, { poster });
    await page.press('Edit');
    await page.library.remove(['putney']);
    page.choose.and.resolveTo('stay');
    await page.press('Save');
    expect(stored(page)).toBeNull();
    page.choose.and.resolveTo('restore');
    await page.press('Save');
    expect(await page.library.poster(stored(page).posterId)).toEqual(poster);
  });
});
