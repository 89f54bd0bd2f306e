import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { Authorizer } from '../kit/policies/authorizer';
import { requirePolicy } from '../kit/policies/policy-guards';
import { Toasts } from '../ui/messages/toasts';
import { Profiles } from '../profiles/profiles';
import { TEST_PROFILES } from '../profiles/profiles.testing';
import { startApp } from './app.testing';

@Component({ selector: 'app-guarded-page', template: '<h1>A page</h1>' })
class Page {}

const allowed = () =>
  ['browse', 'edit', 'export', 'delete', 'import', 'settings']
    .filter((policy) => TestBed.inject(Authorizer).allows(policy))
    .join(' ');

describe('profiles', () => {
  it('starts as Owner, and gives each profile its policies and navigation', async () => {
    const { app } = await startApp([]);
    expect(allowed()).toBe('browse edit export delete import settings');
    const bar = () => app.text('Main').split(/ ?More/)[0];
    expect(bar()).toBe('Movies Diary Lists Statistics Import Export Patterns Settings');

    await app.press('Editor Edits and exports');
    expect(allowed()).toBe('browse edit export');
    expect(bar()).toBe('Movies Diary Lists Statistics Export Patterns');

    await app.press('Guest Only looks');
    expect(allowed()).toBe('browse');
    expect(bar()).toBe('Movies Diary Lists Statistics Patterns');
    expect(app.text('More pages')).not.toMatch(/Import|Export|Settings/);
    expect(app.text()).not.toContain('Log a viewing');
  });

  const closed = ['/import', '/export', '/Settings/a/b', '/movies/new', '/movies/x/edit'];
  for (const url of closed) {
    it(`keeps Guest out of ${url}`, async () => {
      const { app, visit } = await startApp([]);
      await app.press('Guest Only looks');
      await visit(url);
      await app.shows('Guest cannot');
    });
  }

  it('offers only the profiles that are allowed, and returns after the switch', async () => {
    const { app, visit } = await startApp([]);
    await app.press('Guest Only looks');
    await visit('/settings?a=1');
    expect(app.text()).not.toContain('Switch to Editor');
    await app.press('Switch to Owner Everything');
    await app.shows('Last backup');
    expect(TestBed.inject(Router).url).toBe('/settings?a=1');
  });

  it('keeps the profile of someone who stays on an unsaved form', async () => {
    const stay = jasmine.createSpy().and.returnValue(false);
    const { app, visit } = await startApp([
      { path: 'form', component: Page, canMatch: [requirePolicy('edit')], canDeactivate: [stay] },
    ]);
    await visit('/form');
    await app.press('Guest Only looks');
    await app.fixture.whenStable();
    expect(stay).toHaveBeenCalledTimes(1);
    expect(TestBed.inject(Profiles).current()?.name).toBe('Owner');
  });

  it('does not hand an Undo to the next profile', async () => {
    const { app } = await startApp([]);
    TestBed.inject(Toasts).undoable('Imported.', async () => undefined);
    await app.press('Guest Only looks');
    expect(app.text('Messages')).toBe('');
  });

  const faults: [unknown, string][] = [
    [null, 'The document lists none.'],
    [{ profiles: [] }, 'The document lists none.'],
    [{ profiles: [TEST_PROFILES[0], { id: 'a', name: 'A', groups: 'owners' }] }, 'Profile 2 needs'],
  ];
  for (const [document, cause] of faults) {
    it(`only browses when "${cause}", until a retry succeeds`, async () => {
      const claims = jasmine.createSpy().and.resolveTo(document);
      const { app, visit } = await startApp([], claims);
      await visit('/settings');
      expect(app.text('Notices')).toContain(cause);
      expect(allowed()).toBe('browse');

      claims.and.resolveTo({ profiles: TEST_PROFILES });
      await app.press('Retry');
      await app.shows('Last backup');
      expect(app.text('Notices')).toBe('');
    });
  }
});
