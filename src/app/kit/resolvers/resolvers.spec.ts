import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { Component, inject, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  provideRouter,
  Router,
  RouterOutlet,
  withComponentInputBinding,
  withNavigationErrorHandler,
} from '@angular/router';
import { NEVER, of, Subject } from 'rxjs';
import { failureRoute, NavigationFailure, showFailurePage } from './navigation-failure';
import { NavigationProgress } from './navigation-progress';
import { withTimeout } from './with-timeout';

@Component({ selector: 'app-resolved-page', template: '{{ text() }}' })
class Page {
  text = input.required<string>();
}

@Component({ selector: 'app-resolved-failed', template: '{{ failure.error() }}' })
class Failed {
  failure = inject(NavigationFailure);
}

@Component({
  selector: 'app-resolved-host',
  imports: [NavigationProgress, RouterOutlet],
  template: '<app-navigation-progress /><router-outlet />',
})
class Host {}

describe('a route with resolvers', () => {
  let answer: jasmine.Spy;
  let router: Router;
  let location: Location;
  let element: HTMLElement;

  async function settle() {
    await new Promise((resolve) => setTimeout(resolve));
    await new Promise((resolve) => setTimeout(resolve));
    TestBed.tick();
  }

  async function visit(url: string) {
    await router.navigateByUrl(url);
    await settle();
  }

  beforeEach(() => {
    answer = jasmine.createSpy().and.resolveTo('Data');
    const routes = [
      { path: 'home', component: Page, resolve: { text: withTimeout(() => 'Home', 10_000) } },
      { path: 'data', component: Page, resolve: { text: withTimeout(answer, 10_000) } },
      { path: 'hasty', component: Page, resolve: { text: withTimeout(answer, 5) } },
      failureRoute(Failed),
    ];
    TestBed.configureTestingModule({
      providers: [
        provideRouter(
          routes,
          withComponentInputBinding(),
          withNavigationErrorHandler(showFailurePage),
        ),
        provideLocationMocks(),
      ],
    });
    router = TestBed.inject(Router);
    location = TestBed.inject(Location);
    router.setUpLocationChangeListener();
    element = TestBed.createComponent(Host).nativeElement;
  });

  it('leaves the old page under a progress bar until the data is there', async () => {
    const data = new Subject<string>();
    answer.and.returnValue(data);
    await visit('/home');
    void router.navigateByUrl('/data');
    await settle();
    expect(element.textContent).toBe('Home');
    expect(element.querySelector('[role=progressbar]')).not.toBeNull();

    data.next('Late');
    await settle();
    expect(element.textContent).toBe('Late');
    expect(element.querySelector('[role=progressbar]')).toBeNull();
  });

  it('gives way to a newer navigation, and cancels its request', async () => {
    const data = new Subject<string>();
    answer.and.returnValue(data);
    void router.navigateByUrl('/data');
    await settle();
    expect(data.observed).toBeTrue();
    await visit('/home');
    expect(data.observed).toBeFalse();
    expect(element.textContent).toBe('Home');
  });

  it('does not resolve again for a new query', async () => {
    await visit('/data');
    await visit('/data?page=2');
    expect(answer).toHaveBeenCalledTimes(1);
  });

  it('times out on a deep link, and keeps the address', async () => {
    answer.and.returnValue(NEVER);
    await visit('/hasty?page=2');
    expect(element.textContent).toBe('Error: There was no answer within 0.005 seconds.');
    expect(location.path()).toBe('/hasty?page=2');
  });

  it('retries as often as it takes, in one entry of the history', async () => {
    await visit('/home');
    answer.and.rejectWith(new Error('First'));
    await visit('/data');
    answer.and.throwError('Second');
    await TestBed.inject(NavigationFailure).retry();
    await settle();
    expect(element.textContent).toBe('Error: Second');

    answer.and.returnValue(of('Data'));
    await TestBed.inject(NavigationFailure).retry();
    await settle();
    expect(element.textContent).toBe('Data');
    location.back();
    await settle();
    expect(element.textContent).toBe('Home');
  });

  it('tries the failed address again on Back', async () => {
    answer.and.rejectWith(new Error('Down'));
    await visit('/data');
    await visit('/home');
    answer.and.resolveTo('Data');
    location.back();
    await settle();
    expect(element.textContent).toBe('Data');
    expect(location.path()).toBe('/data');
  });
});
