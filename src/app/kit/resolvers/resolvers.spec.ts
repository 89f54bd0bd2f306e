import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { Component, ErrorHandler, inject, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  provideRouter,
  Router,
  RouterOutlet,
  withComponentInputBinding,
  withNavigationErrorHandler,
} from '@angular/router';
import { EMPTY, firstValueFrom, NEVER, of, Subject } from 'rxjs';
import {
  failureRoute,
  NavigationFailure,
  provideDeepLinkFailure,
  showFailurePage,
} from './navigation-failure';
import { NavigationProgress } from './navigation-progress';
import { provideNavigationWords } from './navigation-words';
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
  let handleError: jasmine.Spy;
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

  function start(...providers) {
    answer = jasmine.createSpy().and.resolveTo('Data');
    handleError = jasmine.createSpy('handleError');
    const routes = [
      { path: 'home', component: Page, resolve: { text: withTimeout(() => 'Home', 10_000) } },
      { path: 'data', component: Page, resolve: { text: withTimeout(answer, 10_000) } },
      { path: 'hasty', component: Page, resolve: { text: withTimeout(answer, 5) } },
      { path: 'bare', component: Page, resolve: { text: answer } },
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
        provideDeepLinkFailure(),
        providers,
        { provide: ErrorHandler, useValue: { handleError } },
      ],
    });
    router = TestBed.inject(Router);
    location = TestBed.inject(Location);
    router.setUpLocationChangeListener();
    element = TestBed.createComponent(Host).nativeElement;
  }

  beforeEach(() => start());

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

  it('tells the ErrorHandler once, which can know that the error is on the page', async () => {
    const failure = TestBed.inject(NavigationFailure);
    const error = new Error('Down');
    const reporting = [failure.isReporting()];
    handleError.and.callFake(() => reporting.push(failure.isReporting()));
    answer.and.rejectWith(error);
    await visit('/data');
    expect(handleError).toHaveBeenCalledOnceWith(error);
    expect([...reporting, failure.isReporting()]).toEqual([false, true, false]);
  });

  it('shows the page though the ErrorHandler throws', async () => {
    handleError.and.throwError('Again');
    answer.and.rejectWith(new Error('Down'));
    await visit('/data');
    expect(element.textContent).toBe('Error: Down');
  });

  for (const [url, result] of [
    ['/data?a=1#b', () => EMPTY],
    ['/data', () => firstValueFrom(EMPTY)],
    ['/bare?a=1#b', () => EMPTY],
  ]) {
    it(`explains a deep link to ${url} whose resolver completes empty, and retries it`, async () => {
      answer.and.callFake(result);
      await visit(url);
      expect(element.textContent).toBe('Error: The data for this page did not arrive.');
      expect([location.path(true), handleError.calls.count()]).toEqual([url, 1]);
      await TestBed.inject(NavigationFailure).retry();
      await settle();
      expect(location.path(true)).toBe(url);

      answer.and.resolveTo('Data');
      await TestBed.inject(NavigationFailure).retry();
      await settle();
      expect(element.textContent).toBe('Data');
    });
  }

  it('lets a bare resolver cancel a navigation from another page by completing empty', async () => {
    answer.and.returnValue(EMPTY);
    await visit('/home');
    await visit('/bare');
    expect([element.textContent, location.path()]).toEqual(['Home', '/home']);
  });

  it('takes a first navigation that is overtaken for no failure', async () => {
    answer.and.returnValue(NEVER);
    void router.navigateByUrl('/bare');
    await settle();
    await visit('/home');
    expect(handleError).not.toHaveBeenCalled();
  });

  it('speaks in the words that are provided', async () => {
    TestBed.resetTestingModule();
    start(provideNavigationWords(() => ({ timedOut: (seconds) => `Rien en ${seconds} s` })));
    answer.and.returnValue(NEVER);
    void router.navigateByUrl('/data');
    await settle();
    expect(element.querySelector('[role=progressbar]').ariaLabel).toBe('Loading the page');
    await visit('/hasty');
    expect(element.textContent).toBe('Error: Rien en 0.005 s');
  });

  it('times out with a message of its own, also outside an injection context', async () => {
    const late = (...rest) => firstValueFrom(withTimeout(() => NEVER, 1, ...rest)());
    await expectAsync(late('Too slow.')).toBeRejectedWithError('Too slow.');
    await expectAsync(late()).toBeRejectedWithError(/no answer/);
  });
});
