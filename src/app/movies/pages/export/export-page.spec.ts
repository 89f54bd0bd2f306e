import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { unzipSync } from 'fflate';
import { MovieRecord } from '../../domain/movie';
import { DIARY } from '../../domain/statistics/diary.testing';
import { Backups } from '../../data/backups';
import { Downloads } from '@platform/downloads';
import { Library } from '../../data/library';
import { provideTestLibrary } from '../../data/library.testing';
import { Toasts } from '@ui/messages/toasts';
import { LOCAL_STORAGE } from '@platform/browser-storage';
import { MAX_PRINTED_MOVIES } from './catalogue';
import { COPY_TEXT } from './copy-text';
import ExportPage from './export-page';

const textOf = (node: Element) => node.textContent!.replace(/\s+/g, ' ').trim();

describe('ExportPage', () => {
  let harness: RouterTestingHarness;
  let copyText: jasmine.Spy;
  let nextDownload: Promise<{ file: Blob; name: string }>;
  const page = () => harness.routeNativeElement!;
  const lastToast = () => TestBed.inject(Toasts).all().at(-1)!.text;
  const printedTitles = () => Array.from(page().querySelectorAll('.paper tbody th'), textOf);

  async function open(records: MovieRecord[], url = '/') {
    copyText = jasmine.createSpy().and.resolveTo(true);
    TestBed.configureTestingModule({
      providers: [
        provideTestLibrary(records),
        provideRouter([{ path: '', component: ExportPage }]),
        { provide: COPY_TEXT, useValue: copyText },
        { provide: LOCAL_STORAGE, useValue: null },
      ],
    });
    const save = spyOn(TestBed.inject(Downloads), 'save');
    nextDownload = new Promise((resolve) =>
      save.and.callFake((file, name) => resolve({ file, name })),
    );
    await TestBed.inject(Library).open();
    harness = await RouterTestingHarness.create(url);
  }

  async function press(name: string) {
    const controls = Array.from(page().querySelectorAll<HTMLElement>('button, label'));
    controls.find((each) => (each.ariaLabel ?? textOf(each)).startsWith(name))!.click();
    await new Promise((resolve) => setTimeout(resolve));
    await harness.fixture.whenStable();
  }

  it('backs up everything, whatever the filter', async () => {
    await open(DIARY, '/?genre=Comedy');
    await press('Download backup');
    expect(JSON.parse(await (await nextDownload).file.text()).movies.length).toBe(5);
  });

  it('offers each part of a split backup again', async () => {
    await open(DIARY);
    const parts = ['one.json', 'two.json'].map((name) => new File([], name));
    spyOn(TestBed.inject(Backups), 'saveFiles').and.resolveTo(parts);
    await press('Download backup');
    await press('Save part 2');
    expect((await nextDownload).name).toBe('two.json');
  });

  it('says why a backup failed', async () => {
    await open(DIARY);
    spyOn(TestBed.inject(Backups), 'saveFiles').and.rejectWith(new Error('Out of memory.'));
    await press('Download backup');
    expect(lastToast()).toBe('Out of memory.');
    expect(textOf(page())).toContain('No backup yet');
  });

  it('exports the filter in its order, in the chosen dialect', async () => {
    await open(DIARY, '/?genre=Drama&sort=-year');
    await press('Semicolons');
    await press('Download CSV');
    const lines = (await (await nextDownload).file.text()).trim().split('\r\n');
    expect(lines.map((line) => line.split(';')[1])).toEqual(['Year', '1985', '1967', '1962']);
  });

  it('offers every export when the browser’s language is no valid tag', async () => {
    spyOnProperty(Navigator.prototype, 'language').and.returnValue('C');
    await open(DIARY);
    expect(textOf(page())).toMatch(/Download CSV.*Letterboxd.*Print or save as PDF/);
  });

  it('copies the rows, and says so only if the browser let it', async () => {
    await open(DIARY, '/?genre=Comedy');
    await press('Copy rows');
    const rows = await copyText.calls.mostRecent().args[0];
    expect(await rows.text()).toMatch(/^Title\t.*\nPlaytime\t1967\t.*$/);
    expect(lastToast()).toContain('Copied 1 row.');

    copyText.and.resolveTo(false);
    await press('Copy rows');
    expect(lastToast()).toContain('refused the clipboard');
  });

  it('exports the watchlist apart for Letterboxd', async () => {
    await open(DIARY);
    await press('Download for Letterboxd: Watchlist');
    const { file, name } = await nextDownload;
    expect(name).toBe('letterboxd-watchlist.csv');
    expect(await file.text()).toMatch(/Review\n,,,Later,1989,,,,,,\n$/);
  });

  it('packs a diary that needs several files into one ZIP', async () => {
    const viewings = [{ date: null, rating: null, rewatch: false, review: 'x'.repeat(600_000) }];
    await open(['a', 'b'].map((id) => ({ id, title: id, viewings })));
    await press('Download for Letterboxd: Watched');
    const members = unzipSync(new Uint8Array(await (await nextDownload).file.arrayBuffer()));
    expect(Object.keys(members)).toEqual([
      'letterboxd-watched-1-of-2.csv',
      'letterboxd-watched-2-of-2.csv',
    ]);
  });

  it('has the whole catalogue rendered by the time printing starts, and not before', async () => {
    await open(DIARY, '/?director=Agnès Varda');
    expect(printedTitles()).toEqual([]);
    let titles: string[] = [];
    spyOn(window, 'print').and.callFake(() => (titles = printedTitles()));
    await press('Print or save as PDF');
    expect(titles).toEqual(['Cléo from 5 to 7', 'Vagabond']);
  });

  it('states the limit of the catalogue, on screen and on paper', async () => {
    await open(
      Array.from({ length: MAX_PRINTED_MOVIES + 1 }, (_, n) => ({ id: `${n}`, title: 'A' })),
    );
    expect(textOf(page())).toContain('Only the first 5,000 will be printed.');
    dispatchEvent(new Event('beforeprint'));
    expect(printedTitles().length).toBe(5000);
    expect(textOf(page().querySelector('.paper .subtitle')!)).toContain(
      'The first 5,000 of 5,001 movies',
    );
  });

  it('offers only the backup when nothing matches', async () => {
    await open(DIARY, '/?q=zzz');
    expect(textOf(page())).toContain('No movie matches');
    expect(textOf(page())).toContain('Download backup');
    expect(textOf(page())).not.toContain('Download CSV');
  });
});
