import { Component, ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { LastView } from '../movies/view-state/last-view';
import { startApp } from './app.testing';
import { showStartUpFailure } from './start-up-failure';

@Component({ selector: 'app-framed-page', template: '<h1>A page</h1><input />' })
class Page {}

const MISSING_CHUNK = new TypeError('Failed to fetch dynamically imported module: chunk.js');

describe('App', () => {
  const routes = [
    { path: 'stats', title: 'Numbers', component: Page },
    { path: 'other', component: Page },
    { path: 'lazy', loadComponent: () => Promise.reject(MISSING_CHUNK) },
  ];

  it('names the page, marks its link, and carries the filter to the pages that take it', async () => {
    const { app, visit } = await startApp(routes);
    TestBed.inject(LastView).params.set({ genre: 'Drama' });
    await visit('/stats');
    expect(document.title).toBe('Numbers · Reelbook');
    expect(app.element.querySelector('[aria-current]')?.textContent).toContain('Statistics');
    const filtered = [...app.labelled('Main').querySelectorAll('a[href*="?"]')];
    expect([...new Set(filtered.map((link) => link.getAttribute('href')))]).toEqual([
      '/movies?genre=Drama',
      '/diary?genre=Drama',
      '/stats?genre=Drama',
      '/export?genre=Drama',
      '/watch?genre=Drama',
    ]);
  });

  it('moves focus and scroll for a new page, but not for the first or for a query', async () => {
    const scrollTo = spyOn(window, 'scrollTo');
    const { app, visit } = await startApp(routes);
    await visit('/stats');
    expect(document.activeElement).toBe(document.body);
    await visit('/stats?q=a');
    expect(document.activeElement).toBe(document.body);
    expect(scrollTo).not.toHaveBeenCalled();

    await visit('/other');
    expect(document.activeElement).toBe(app.element.querySelector('h1'));
    expect(scrollTo).toHaveBeenCalledTimes(1);
  });

  it('says that an unknown address has no page', async () => {
    const { app, visit } = await startApp([]);
    await visit('/settingsx');
    await app.shows('no page at this address');
  });

  it('shows why a resolver failed, and retries', async () => {
    const data = jasmine.createSpy().and.rejectWith(new Error('The disk is <b>busy</b>.'));
    const { app, visit } = await startApp([{ path: 'a', component: Page, resolve: { data } }]);
    await visit('/a');
    await app.shows('The disk is <b>busy</b>.');
    data.and.resolveTo(1);
    await app.press('Retry');
    await app.shows('A page');
  });

  it('offers a reload when a lazy chunk fails', async () => {
    const { app, visit, reload } = await startApp(routes);
    await visit('/lazy');
    await app.press('Reload');
    expect(reload).toHaveBeenCalled();
  });

  it('shows an error that nothing caught, once', async () => {
    spyOn(console, 'error');
    const { app } = await startApp([]);
    TestBed.inject(ErrorHandler).handleError(new Error('Lost'));
    TestBed.inject(ErrorHandler).handleError('Lost');
    TestBed.inject(ErrorHandler).handleError('ResizeObserver loop completed');
    await app.render();
    expect(app.text('Messages')).toBe('Lost');
  });
});

describe('showStartUpFailure', () => {
  it('shows the cause as text, with a reload', () => {
    const host = document.createElement('div');
    const reload = jasmine.createSpy();
    showStartUpFailure(host, new Error('<i>No</i>'), reload);
    host.querySelector('button')!.click();
    expect(host.querySelector('[role=alert]')?.textContent).toBe('<i>No</i>');
    expect(reload).toHaveBeenCalled();
  });
});
