import { APP_BASE_HREF } from '@angular/common';
import { Component, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterLink } from '@angular/router';
import { MovieLink } from './movie-link';

@Component({
  imports: [MovieLink, RouterLink],
  template: `<a [appMovieLink]="id()">Ours</a> <a [routerLink]="['/movies', id()]">Theirs</a>`,
})
class Host {
  readonly id = input('');
}

describe('MovieLink', () => {
  async function linksTo(id) {
    TestBed.configureTestingModule({
      providers: [provideRouter([]), { provide: APP_BASE_HREF, useValue: '/shelf/' }],
    });
    const fixture = TestBed.createComponent(Host);
    fixture.componentRef.setInput('id', id);
    await fixture.whenStable();
    return fixture.nativeElement.querySelectorAll('a');
  }

  it("has the router's address, whatever the id and the base", async () => {
    const [ours, theirs] = await linksTo('a/b (c);d=é?#%');
    expect(ours.getAttribute('href')).toBe(theirs.getAttribute('href'));
    expect(ours.getAttribute('href')).toMatch(/^\/shelf\/movies\/a%2Fb/);
  });

  it('follows a plain click, and leaves the others to the browser', async () => {
    const [link] = await linksTo('heat');
    const navigate = spyOn(TestBed.inject(Router), 'navigateByUrl');
    const taken = [];
    link.parentElement.addEventListener('click', (event) => {
      taken.push(event.defaultPrevented);
      event.preventDefault();
    });
    const others = ['button', 'ctrlKey', 'metaKey', 'shiftKey', 'altKey'].map((key) => ({
      [key]: 1,
    }));
    for (const init of [{}, ...others]) {
      link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
    }
    expect(taken).toEqual([true, false, false, false, false, false]);
    expect(navigate).toHaveBeenCalledOnceWith('/movies/heat');
  });
});
