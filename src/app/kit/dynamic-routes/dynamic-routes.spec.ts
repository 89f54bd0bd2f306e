import { provideLocationMocks } from '@angular/common/testing';
import { ApplicationInitStatus, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { DynamicRoute, DynamicRoutes, provideDynamicRoutes } from './dynamic-routes';

@Component({ selector: 'app-admin', template: 'Admin' })
class Admin {}

@Component({ selector: 'app-missing', template: 'Missing' })
class Missing {}

describe('DynamicRoutes', () => {
  const roles = signal<string[]>([]);
  let loadAdmin: jasmine.Spy;
  let mayLeave: boolean;
  let harness: RouterTestingHarness;

  const shown = () => harness.routeNativeElement?.textContent;
  const links = () => TestBed.inject(DynamicRoutes).links();

  async function start(json: string, url: string) {
    roles.set([]);
    mayLeave = true;
    loadAdmin = jasmine.createSpy().and.resolveTo(Admin);
    const routes: DynamicRoute[] = [
      {
        path: 'admin',
        label: 'Admin',
        requires: 'admin',
        loadComponent: loadAdmin,
        canDeactivate: [() => mayLeave],
      },
      { path: '**', component: Missing },
    ];
    TestBed.configureTestingModule({
      providers: [
        provideRouter(routes),
        provideLocationMocks(),
        provideDynamicRoutes(() => ({
          load: async () => roles.set(await new Response(json).json()),
          grants: (role) => roles().includes(role),
        })),
      ],
    });
    await TestBed.inject(ApplicationInitStatus).donePromise;
    harness = await RouterTestingHarness.create(url);
  }

  async function become(...next: string[]) {
    roles.set(next);
    TestBed.tick();
    await harness.fixture.whenStable();
  }

  it('has the routes and links ready for the first navigation', async () => {
    await start('["admin"]', '/admin');
    expect(shown()).toBe('Admin');
    expect(links()).toEqual([{ label: 'Admin', path: '/admin' }]);
  });

  it('neither matches nor loads a route that is not granted', async () => {
    await start('[]', '/admin');
    expect(shown()).toBe('Missing');
    expect(links()).toEqual([]);
    expect(loadAdmin).not.toHaveBeenCalled();
  });

  it('matches the open address again when the roles change', async () => {
    await start('[]', '/admin');
    await become('admin');
    expect(shown()).toBe('Admin');
    await become();
    expect(shown()).toBe('Missing');
  });

  it('keeps a page that is still granted', async () => {
    await start('["admin"]', '/admin');
    const page = harness.routeNativeElement;
    await become('admin', 'other');
    expect(harness.routeNativeElement).toBe(page);
  });

  it('says when a lost page refused to be left', async () => {
    await start('["admin"]', '/admin');
    mayLeave = false;
    await become();
    expect(await TestBed.inject(DynamicRoutes).rebuild()).toBeFalse();
  });

  it('keeps the query and the fragment, in the same entry of the history', async () => {
    await start('[]', '/admin?tab=2#users');
    await become('admin');
    const router = TestBed.inject(Router);
    expect([shown(), router.url]).toEqual(['Admin', '/admin?tab=2#users']);
    expect(router.lastSuccessfulNavigation().extras.replaceUrl).toBeTrue();
    expect(await TestBed.inject(DynamicRoutes).rebuild()).toBeTrue();
  });

  it('matches a navigation that is under way against the new routes', async () => {
    await start('["admin"]', '/elsewhere');
    const router = TestBed.inject(Router);
    loadAdmin.and.returnValue(new Promise(() => undefined));
    void router.navigateByUrl('/admin', { info: 'from the menu' });
    await become();
    expect([shown(), router.url]).toEqual(['Missing', '/admin']);
    expect(router.lastSuccessfulNavigation().extras.info).toBe('from the menu');
  });

  it('takes being overtaken by a newer navigation for no refusal', async () => {
    await start('["admin"]', '/admin');
    roles.set([]);
    const outcome = TestBed.inject(DynamicRoutes).rebuild();
    void TestBed.inject(Router).navigateByUrl('/elsewhere');
    expect(await outcome).toBeTrue();
  });
});
