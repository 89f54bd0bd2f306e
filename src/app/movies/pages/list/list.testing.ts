import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, withComponentInputBinding } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { Library } from '../../data/library';
import { provideTestLibrary } from '../../data/library.testing';
import { firstScreenResolver } from './first-screen-resolver';
import { provideProfile } from '@profiles/profiles.testing';
import { LOCAL_STORAGE } from '@platform/browser-storage';
import { MovieListPage } from './movie-list-page';

export const MOVIES = [
  {
    id: 'a',
    title: 'Amélie',
    released: 2001,
    genres: ['Comedy'],
    directors: ['Jeunet'],
    length: 122,
  },
  {
    id: 'f',
    title: 'Fargo',
    released: 1996,
    genres: ['Black Comedy'],
    lists: [{ name: 'Best', position: 2 }],
  },
  {
    id: 'h',
    title: 'Heat',
    released: 1995,
    genres: ['Crime'],
    length: 170,
    lists: [{ name: 'Best', position: 1 }],
  },
  { id: 'r', title: 'Rushmore', released: 1998, genres: ['Comedy'], length: 93 },
];

const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();

/** Opens the list page, and works it by the names that a user sees. */
export async function openList(
  url = '/movies',
  { movies = MOVIES, profile = 'owner', providers = [] } = {},
) {
  const routes = [
    { path: 'movies', component: MovieListPage, resolve: { firstScreen: firstScreenResolver } },
    { path: 'movies/:id', children: [] },
  ];
  TestBed.configureTestingModule({
    providers: [
      provideRouter(routes, withComponentInputBinding()),
      provideLocationMocks(),
      provideTestLibrary(movies),
      provideProfile(profile),
      { provide: LOCAL_STORAGE, useValue: null },
      providers,
    ],
  });
  const { fixture } = await RouterTestingHarness.create(url);
  const all = (selector) => Array.from(fixture.nativeElement.querySelectorAll(selector));
  const named = (name) =>
    all('button, input, label, a, [role=slider]').find(
      (each) => (each.ariaLabel ?? textOf(each)) === name,
    );

  async function settle() {
    await fixture.whenStable();
    await new Promise((resolve) => setTimeout(resolve));
    await fixture.whenStable();
  }

  // The facets follow once they are in view.
  all('aside')[0].scrollIntoView();
  while (!all('aside fieldset').length) await settle();
  return {
    library: TestBed.inject(Library),
    named,
    settle,
    url: () => decodeURIComponent(TestBed.inject(Router).url),
    texts: (selector) => all(selector).map(textOf),
    titles: () => all('tbody a').map(textOf),
    async press(name, options?) {
      named(name).dispatchEvent(
        new MouseEvent('click', { bubbles: true, cancelable: true, ...options }),
      );
      await settle();
    },
    async fill(name, text) {
      const field = named(name).control ?? named(name);
      field.value = text;
      for (const type of ['input', 'change']) field.dispatchEvent(new Event(type));
      await settle();
    },
  };
}
