import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { Component, DOCUMENT, Injector, runInInjectionContext } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  NavigationCancel,
  NavigationEnd,
  provideRouter,
  Router,
  withRouterConfig,
} from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { filter, firstValueFrom } from 'rxjs';
import {
  CONFIRM_LEAVE,
  provideFormWords,
  unsavedChangesGuard,
  warnBeforeUnload,
} from './unsaved-changes';

@Component({ selector: 'app-edited-page', template: '' })
class Page {
  changed = false;
  hasUnsavedChanges = () => this.changed;
}

describe('unsavedChangesGuard', () => {
  let confirm: jasmine.Spy;
  let page: Page;

  async function goBack() {
    const { events } = TestBed.inject(Router);
    const ended = firstValueFrom(
      events.pipe(filter((e) => e instanceof NavigationEnd || e instanceof NavigationCancel)),
    );
    TestBed.inject(Location).back();
    await ended;
    await new Promise((resolve) => setTimeout(resolve));
    return TestBed.inject(Location).path();
  }

  beforeEach(async () => {
    confirm = spyOn(window, 'confirm');
    const routes = [{ path: ':name', component: Page, canDeactivate: [unsavedChangesGuard] }];
    TestBed.configureTestingModule({
      providers: [
        provideRouter(routes, withRouterConfig({ canceledNavigationResolution: 'computed' })),
        provideLocationMocks(),
      ],
    });
    TestBed.inject(Router).setUpLocationChangeListener();
    const harness = await RouterTestingHarness.create('/home');
    await harness.navigateByUrl('/list');
    page = await harness.navigateByUrl('/edit', Page);
  });

  it('asks nothing when there are no changes', async () => {
    expect(await goBack()).toBe('/list');
    expect(confirm).not.toHaveBeenCalled();
  });

  it('stays when Back is refused, and leaves the history whole', async () => {
    page.changed = true;
    confirm.and.returnValue(false);
    expect(await goBack()).toBe('/edit');
    confirm.and.returnValue(true);
    expect(await goBack()).toBe('/list');
  });
});

describe('CONFIRM_LEAVE', () => {
  it('asks in English', () => {
    const confirm = spyOn(window, 'confirm');
    TestBed.inject(CONFIRM_LEAVE)();
    expect(confirm).toHaveBeenCalledOnceWith('Leave this page and lose your unsaved changes?');
  });

  it('asks in the words that are provided', () => {
    const confirm = spyOn(window, 'confirm');
    TestBed.configureTestingModule({
      providers: [provideFormWords(() => ({ confirmLeave: () => 'Partir ?' }))],
    });
    TestBed.inject(CONFIRM_LEAVE)();
    expect(confirm).toHaveBeenCalledOnceWith('Partir ?');
  });
});

describe('warnBeforeUnload', () => {
  it('objects only while there are changes and its owner lives', () => {
    const defaultView = new EventTarget();
    const injector = Injector.create({
      providers: [{ provide: DOCUMENT, useValue: { defaultView } }],
    });
    const objects = () =>
      !defaultView.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    let changed = false;
    runInInjectionContext(injector, () => warnBeforeUnload(() => changed));

    expect(objects()).toBeFalse();
    changed = true;
    expect(objects()).toBeTrue();
    injector.destroy();
    expect(objects()).toBeFalse();
  });
});
