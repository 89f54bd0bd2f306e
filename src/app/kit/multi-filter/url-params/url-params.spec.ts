import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { ApplicationRef, Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NavigationEnd, provideRouter, Router, withRouterConfig } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { filter, firstValueFrom } from 'rxjs';
import { UrlParams } from './url-params';

@Component({ template: '', providers: [UrlParams] })
class Page {
  readonly url = inject(UrlParams);
}

describe('UrlParams', () => {
  let url: UrlParams;
  let router: Router;
  let guard: jasmine.Spy;
  const arrival = () =>
    firstValueFrom(router.events.pipe(filter((event) => event instanceof NavigationEnd)));

  async function set(params, typingIn?) {
    url.set(params, typingIn);
    await arrival();
  }

  async function back() {
    TestBed.inject(Location).back();
    await arrival();
    return url.value();
  }

  beforeEach(async () => {
    guard = jasmine.createSpy('guard').and.returnValue(true);
    const route = {
      path: 'list',
      component: Page,
      canActivate: [guard],
      runGuardsAndResolvers: 'always',
    };
    TestBed.configureTestingModule({
      providers: [
        provideRouter([route], withRouterConfig({ canceledNavigationResolution: 'computed' })),
        provideLocationMocks(),
      ],
    });
    router = TestBed.inject(Router);
    router.setUpLocationChangeListener();
    ({ url } = await (await RouterTestingHarness.create()).navigateByUrl('/list?a=1', Page));
  });

  it('loses neither of two quick changes', async () => {
    url.set({ ...url.value(), genre: 'Drama' });
    await set({ ...url.value(), year: '2014' });
    expect(router.url).toBe('/list?a=1&genre=Drama&year=2014');
  });

  it('follows Back', async () => {
    await set({ a: '2' });
    expect(await back()).toEqual({ a: '1' });
  });

  it('makes one history entry of a run of keystrokes', async () => {
    for (const q of ['h', 'he', 'hea']) await set({ q }, 'search');
    await set({ q: 'hea', year: '1995' });
    await set({ q: 'heat', year: '1995' }, 'search');
    expect(await back()).toEqual({ q: 'hea', year: '1995' });
    expect(await back()).toEqual({ q: 'hea' });
    expect(await back()).toEqual({ a: '1' });
  });

  it('makes that entry though the first keystroke was overtaken', async () => {
    url.set({ q: 'h' }, 'search');
    await set({ q: 'he' }, 'search');
    expect(await back()).toEqual({ a: '1' });
  });

  it('starts a new entry when typing goes on after Back', async () => {
    await set({ q: 'h' }, 'search');
    await back();
    await set({ q: 'x' }, 'search');
    expect(await back()).toEqual({ a: '1' });
  });

  it('writes the address at once, and tells the router after the paint', async () => {
    url.set({ a: '2' });
    await Promise.resolve();
    expect(TestBed.inject(Location).path()).toBe('/list?a=2');
    expect([router.currentNavigation(), url.isSettled()]).toEqual([null, false]);
    await TestBed.inject(ApplicationRef).whenStable();
    expect([router.url, url.isSettled()]).toEqual(['/list?a=2', true]);
  });

  it('makes no entry for parameters that are there already', async () => {
    await set({ a: '2' });
    await set({ a: '2' });
    expect(await back()).toEqual({ a: '1' });
  });

  for (const target of ['1', '3']) {
    it(`gives way to a navigation to a=${target} that comes before the paint`, async () => {
      url.set({ a: '2' });
      await router.navigateByUrl(`/list?a=${target}`);
      await TestBed.inject(ApplicationRef).whenStable();
      expect([url.value(), url.isSettled()]).toEqual([{ a: target }, true]);
      expect(router.url).toBe(`/list?a=${target}`);
    });
  }

  it('numbers its entries of the history as the router does', async () => {
    const location = TestBed.inject(Location);
    const steps = [() => set({ a: '2' }), () => router.navigateByUrl('/list?a=3')];
    for (const step of steps) {
      const before = location.getState()['ɵrouterPageId'];
      await step();
      expect(before).toEqual(jasmine.any(Number));
      expect(location.getState()['ɵrouterPageId']).toBe(before + 1);
    }
  });

  it('labels its entry with the navigation, by which the router restores the scroll', async () => {
    url.set({ a: '2' });
    await TestBed.inject(ApplicationRef).whenStable();
    const { navigationId } = TestBed.inject(Location).getState();
    expect(navigationId).toBe(router.lastSuccessfulNavigation().id);
  });

  it('keeps a change when a slow navigation for the one before it ends', async () => {
    const allow = await new Promise((called) => {
      guard.and.callFake(() => new Promise(called));
      url.set({ a: '2' });
    });
    guard.and.returnValue(true);
    url.set({ a: '3' });
    allow(true);
    await arrival();
    expect([router.url, url.value()]).toEqual(['/list?a=2', { a: '3' }]);
    await TestBed.inject(ApplicationRef).whenStable();
    expect([router.url, TestBed.inject(Location).path()]).toEqual(['/list?a=3', '/list?a=3']);
  });

  it("keeps the URL's fragment", async () => {
    await router.navigateByUrl('/list?a=1#results');
    await set({ a: '2' });
    expect(router.url).toBe('/list?a=2#results');
  });

  it('starts a new entry when typing moves to another field', async () => {
    await set({ q: 'h' }, 'search');
    await set({ q: 'h', by: 'm' }, 'director');
    expect(await back()).toEqual({ q: 'h' });
  });

  it('gives each change that is not typed its own entry, and does not scroll', async () => {
    await set({ a: '2' });
    await set({ a: '3' });
    expect(router.lastSuccessfulNavigation().extras.scroll).toBe('manual');
    expect(await back()).toEqual({ a: '2' });
  });

  it('takes back a change that a guard refuses', async () => {
    guard.and.returnValue(false);
    url.set({ a: '2' });
    expect(url.value()).toEqual({ a: '2' });
    await TestBed.inject(ApplicationRef).whenStable();
    expect(url.value()).toEqual({ a: '1' });
    expect(TestBed.inject(Location).path()).toBe('/list?a=1');
  });

  it('takes back a change whose navigation fails, and does not swallow the error', async () => {
    const error = new Error('Down');
    guard.and.throwError(error);
    await jasmine.spyOnGlobalErrorsAsync(async (unhandled) => {
      url.set({ a: '2' });
      expect(await new Promise((resolve) => unhandled.and.callFake(resolve))).toBe(error);
    });
    expect(url.value()).toEqual({ a: '1' });
  });
});
