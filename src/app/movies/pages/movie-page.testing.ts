import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, withComponentInputBinding } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { MovieRecord } from '../domain/movie';
import { Clock } from '../../platform/clock';
import { Library } from '../data/library';
import { provideTestLibrary } from '../data/library.testing';
import { Dialogs } from '../../ui/messages/dialogs';
import { Toasts } from '../../ui/messages/toasts';
import { provideProfile } from '../../profiles/profiles.testing';
import { MOVIE_ROUTES } from './movie.routes';

export const TODAY = '2025-03-09';

/** Has a value in every field, with the commas and line breaks that forms tend to mangle. */
export const PUTNEY: MovieRecord = {
  id: 'putney',
  title: 'Putney Swope',
  originalTitle: ' Putney\nSwope ',
  released: 1969,
  genres: ['Comedy, dark', 'Satire'],
  directors: ['Robert Downey, Sr.'],
  tags: ['black, white'],
  length: 84,
  rating: 4,
  ratedOn: '2020-01-02',
  publicRating: 6.7,
  watched: true,
  viewings: [
    { date: null, rating: null, rewatch: false, review: '' },
    { date: '2020-01-01', rating: 3.5, rewatch: true, review: '<b>Sharp</b>\r\nstill' },
  ],
  lists: [{ name: 'Best, ranked', position: 7 }],
  notes: 'First line\r\nSecond line',
  ids: { imdb: 'tt0064855', trakt: '123' },
  extra: { Shelf: '<i>B2</i>' },
};

const textOf = (node: Node) => node.textContent!.replace(/\s+/g, ' ').trim();

/** Opens a movie's page through the real routes, and works it by names and labels. */
export async function openPage(url: string, profile: 'owner' | 'editor' | 'guest' = 'owner') {
  TestBed.configureTestingModule({
    providers: [
      provideTestLibrary([PUTNEY, { id: 'bare', title: 'Bare' }]),
      provideProfile(profile),
      provideRouter(
        [
          { path: 'movies', children: MOVIE_ROUTES },
          { path: '**', children: [] },
        ],
        withComponentInputBinding(),
      ),
    ],
  });
  spyOn(TestBed.inject(Clock), 'today').and.returnValue(TODAY);
  const choose = spyOn(TestBed.inject(Dialogs), 'choose');
  const { fixture } = await RouterTestingHarness.create(url);
  const element: HTMLElement = fixture.nativeElement;

  async function render() {
    await new Promise((resolve) => setTimeout(resolve));
    await fixture.whenStable();
  }

  function find(name: string) {
    const all = Array.from(element.querySelectorAll<HTMLElement>('a, button, label, [aria-label]'));
    const found = all.find((each) => (each.ariaLabel ?? textOf(each)) === name);
    return (found instanceof HTMLLabelElement ? found.control : found) as
      HTMLInputElement | undefined;
  }

  async function send(name: string, ...events: Event[]) {
    events.forEach((event) => find(name)!.dispatchEvent(event));
    await render();
  }

  await render();
  return {
    element,
    choose,
    find,
    render,
    library: TestBed.inject(Library),
    toasts: TestBed.inject(Toasts),
    url: () => TestBed.inject(Router).url,
    text: () => textOf(element),
    key: (name: string, key: string) => send(name, new KeyboardEvent('keydown', { key })),
    async press(name: string) {
      find(name)!.click();
      await render();
    },
    async fill(name: string, text: string) {
      find(name)!.value = text;
      await send(name, new Event('input'), new Event('blur'));
    },
    /** For work that Angular does not know of, such as decoding a picture. */
    async until(isDone: () => unknown) {
      const deadline = performance.now() + 10_000;
      while (!isDone() && performance.now() < deadline) await render();
      expect(isDone()).withContext(String(isDone)).toBeTruthy();
    },
  };
}
