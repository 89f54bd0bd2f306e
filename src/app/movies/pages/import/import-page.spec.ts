import { ComponentFixture, TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { Movie, MovieRecord } from '../../domain/movie';
import { ImportDesk } from '../../formats/import/import-desk';
import { MAX_FILE_BYTES } from '../../formats/import/limits';
import { Request } from '../../formats/import/messages';
import { choose } from '@kit/file-input/files.testing';
import { nextTask } from '@kit/list-and-store/list/slices';
import { hydrate } from '@kit/rich-models/hydrate';
import { Downloads } from '@platform/downloads';
import { Library } from '../../data/library';
import { provideTestLibrary } from '../../data/library.testing';
import { provideProfile } from '@profiles/profiles.testing';
import { LOCAL_STORAGE } from '@platform/browser-storage';
import { ImportPage } from './import-page';
import { START_IMPORT_WORKER } from './start-worker';

/** The worker's real code on this thread. It can be held up, to look at the page meanwhile. */
class LocalWorker {
  onmessage?: (event: { data: unknown }) => void;
  onerror?: () => void;
  state: 'running' | 'held' | 'terminated' = 'running';
  private readonly desk = new ImportDesk((data) =>
    setTimeout(() => this.state === 'running' && this.onmessage!({ data })),
  );

  postMessage(request: Request) {
    this.desk.handle(structuredClone(request));
  }

  terminate() {
    this.state = 'terminated';
  }
}

const SAMPLE = { id: 'sample-1', title: 'Heat', released: 1995, length: 170, sample: true };
const textOf = (node: Element | null) => node?.textContent!.replace(/\s+/g, ' ').trim() ?? '';

describe('ImportPage', () => {
  let fixture: ComponentFixture<ImportPage>;
  let library: Library;
  let worker: LocalWorker;
  const page = (): HTMLElement => fixture.nativeElement;
  const status = () => textOf(page().querySelector('[role=status]'));
  const alert = () => textOf(page().querySelector('[role=alert]'));
  const counts = () =>
    Array.from(page().querySelectorAll('app-import-summary dd'), textOf).join(' ');
  const titles = () => library.movies().map(({ title }) => title);
  const button = (name: string) =>
    Array.from(page().querySelectorAll('button')).find((each) => textOf(each) === name)!;
  const control = (label: string) =>
    Array.from(page().querySelectorAll('label')).find((each) => textOf(each).startsWith(label))!
      .control as HTMLInputElement;

  async function open(records: MovieRecord[] = []) {
    TestBed.configureTestingModule({
      providers: [
        provideTestLibrary(records),
        provideProfile('owner'),
        provideRouter([]),
        { provide: LOCAL_STORAGE, useValue: null },
        { provide: START_IMPORT_WORKER, useValue: () => (worker = new LocalWorker()) },
      ],
    });
    library = TestBed.inject(Library);
    await library.open();
    fixture = TestBed.createComponent(ImportPage);
    await fixture.whenStable();
  }

  async function until(isDone: () => unknown) {
    do {
      await nextTask();
      await fixture.whenStable();
    } while (!isDone());
  }

  const settled = () => until(() => !status().endsWith('…'));

  function pick(text: string, name = 'movies.csv') {
    choose(control('Choose files'), new File([text], name));
    return settled();
  }

  function set(label: string, value: string) {
    control(label).value = value;
    control(label).dispatchEvent(new Event('change'));
    return settled();
  }

  function press(element: HTMLElement) {
    element.click();
    return settled();
  }

  it('plans again if the library changes between the click and the write', async () => {
    await open();
    await pick('Title,Year\nHeat,1995');
    const saving = library.save(hydrate({ title: 'Heat', released: 1995, rating: 4 }, Movie));
    await press(button('Import'));
    await saving;
    expect(status()).toBe('Imported 1 movie: 1 unchanged.');
    expect(library.movies().map(({ rating }) => rating)).toEqual([4]);
  });

  it('previews without writing, imports with one click, and undoes', async () => {
    await open([SAMPLE]);
    await pick('Title,Year\nHeat,1995\nUp,2009\n,1999');
    expect(counts()).toBe('2 0 0 1');
    expect(textOf(page().querySelector('app-first-movies tbody tr'))).toMatch(/Heat.*1995.*170/);
    expect(titles()).toEqual(['Heat']);

    await press(button('Import'));
    expect(status()).toBe('Imported 2 movies: 2 new. Skipped 1 row.');
    expect(library.sampleState()).toBe('none');
    expect(textOf(document.activeElement)).toBe('See your library');

    button('Undo').click();
    await until(() => status().includes('undone'));
    expect(library.movies().map(({ id }) => id)).toEqual(['sample-1']);
  });

  it('still offers Undo after a visit to another page', async () => {
    await open();
    await pick('Up');
    await press(button('Import'));
    fixture.destroy();
    fixture = TestBed.createComponent(ImportPage);
    await press(await settled().then(() => button('Undo')));
    await until(() => status().includes('undone'));
    expect(titles()).toEqual([]);
  });

  it('keeps the sample, or replaces the user’s values, only when told to', async () => {
    await open([SAMPLE, { id: 'own', title: 'Up', rating: 2 }]);
    await pick('Title,Rating\nUp,5');
    await press(control('Remove the sample'));
    await press(control('Replace my values'));
    await press(button('Import'));
    expect(library.movies().map(({ rating }) => rating)).toEqual([null, 5]);
  });

  it('waits for the order of day and month, and keeps the control once it is answered', async () => {
    await open();
    await pick('Title,Watched\nUp,03/04/2024');
    expect(button('Import').disabled).toBeTrue();
    const question = control('Say whether the day or the month');
    await set('Say whether the day or the month', 'month');
    expect(question.isConnected).toBeTrue();
    await press(button('Import'));
    expect(library.movies()[0].viewings[0].date).toBe('2024-03-04');
  });

  it('waits to hear what a renamed Letterboxd file means', async () => {
    await open();
    await pick('Date,Name,Year,Letterboxd URI\n2024-01-02,Up,2009,f1');
    expect(button('Import').disabled).toBeTrue();
    await set('Say whether these are', 'list');
    await set('List name', 'Pixar');
    await press(button('Import'));
    expect(library.movies()[0].entryIn('Pixar')).toBeDefined();
  });

  it('lets the user correct a column and its scale', async () => {
    await open();
    await pick('Title,Local,Points\nUp,Oben,4');
    await set('Read “Local” as', 'title');
    await set('Read “Points” as', 'rating');
    await set('Rating scale of “Points”', '10');
    await press(button('Import'));
    expect(library.movies()[0]).toEqual(
      jasmine.objectContaining({ title: 'Oben', rating: 2, extra: { Title: 'Up' } }),
    );
  });

  it('merges with what the library has become since the preview', async () => {
    await open();
    await pick('Title,Year,Runtime\nUp,2009,96');
    await library.save(hydrate({ id: 'own', title: 'Up', released: 2009, rating: 5 }, Movie));
    await press(button('Import'));
    expect(status()).toBe('Imported 1 movie: 1 merged.');
    expect(library.get('own')).toEqual(jasmine.objectContaining({ rating: 5, length: 96 }));
  });

  it('ends the worker on Cancel, and starts a new one for the next file', async () => {
    await open();
    const first = worker;
    first.state = 'held';
    choose(control('Choose files'), new File(['Up'], 'slow.txt'));
    await until(() => page().querySelector('progress:not([value])'));
    await press(button('Cancel'));
    expect<string>(first.state).toBe('terminated');
    expect([status(), alert()]).toEqual(['Cancelled. Your library is unchanged.', '']);
    expect(document.activeElement).toBe(control('Choose files'));

    await pick('Heat');
    expect(counts()).toBe('1 0 0 0');
  });

  it('refuses a file over the limit without reading it', async () => {
    await open();
    const file = new File(['Up'], 'huge.csv');
    spyOnProperty(Blob.prototype, 'size').and.returnValue(MAX_FILE_BYTES + 1);
    choose(control('Choose files'), file);
    await until(alert);
    expect(alert()).toContain('“huge.csv” cannot be imported: it is over the limit of 100 MB.');
  });

  it('says so if the worker fails', async () => {
    await open();
    worker.onerror!();
    await pick('Up');
    expect(alert()).toContain('Reload the page');
  });

  it('keeps the preview when saving fails, so that Import can be pressed again', async () => {
    await open();
    await pick('Up');
    const apply = spyOn(library, 'apply').and.rejectWith(new Error('The storage is full.'));
    await press(button('Import'));
    expect(alert()).toBe('The storage is full. Your library is unchanged.');
    apply.and.callThrough();
    await press(button('Import'));
    expect([alert(), ...titles()]).toEqual(['', 'Up']);
  });

  it('lists problems by row, and downloads them', async () => {
    await open();
    await pick('Title,Year\nUp,soon');
    expect(textOf(page().querySelector('app-problem-list tbody'))).toMatch(
      /^2 ?Year: "soon" is not a year/,
    );
    const save = spyOn(TestBed.inject(Downloads), 'save');
    button('Download the list').click();
    await until(() => save.calls.any());
    expect(await save.calls.first().args[0].text()).toContain('movies.csv,2,no,"Year: ""soon""');
  });
});
