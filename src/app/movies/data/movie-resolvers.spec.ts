import { Component, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { Movie } from '../domain/movie';
import { Library } from './library';
import { provideTestLibrary } from './library.testing';
import { libraryResolver, movieResolver } from './movie-resolvers';

@Component({ selector: 'app-movie-host', template: '' })
class Page {
  readonly movie = input<Movie | null>();
}

describe('The library’s resolvers', () => {
  async function visit(url: string) {
    const routes = [
      { path: 'all', component: Page, resolve: { library: libraryResolver } },
      { path: ':id', component: Page, resolve: { movie: movieResolver } },
    ];
    TestBed.configureTestingModule({
      providers: [
        provideTestLibrary([{ id: 'a', title: 'Alien' }]),
        provideRouter(routes, withComponentInputBinding()),
      ],
    });
    return (await RouterTestingHarness.create()).navigateByUrl(url, Page);
  }

  it('opens the library before the page', async () => {
    await visit('/all');
    expect(TestBed.inject(Library).movies().length).toBe(1);
  });

  it('finds the movie of a deep link', async () => {
    expect((await visit('/a')).movie()?.title).toBe('Alien');
  });

  it('gives null for an unknown id', async () => {
    expect((await visit('/b')).movie()).toBeNull();
  });
});
