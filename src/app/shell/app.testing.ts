import { provideLocationMocks } from '@angular/common/testing';
import { ApplicationInitStatus } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, ROUTES, Routes } from '@angular/router';
import { RELOAD } from '../platform/reload';
import { provideTestLibrary } from '../movies/data/library.testing';
import { LOAD_CLAIMS } from '../profiles/claims-document';
import { TEST_PROFILES } from '../profiles/profiles.testing';
import { LOCAL_STORAGE } from '../platform/browser-storage';
import { DemoDriver } from '../gallery/demo.testing';
import { App } from './app';
import { appConfig } from './app.config';

/** Starts the app as configured, with `routes` ahead of its own and nothing stored. */
export async function startApp(
  routes: Routes,
  claims = (): Promise<unknown> => Promise.resolve({ profiles: TEST_PROFILES }),
) {
  const reload = jasmine.createSpy('reload');
  TestBed.configureTestingModule({
    providers: [
      { provide: ROUTES, multi: true, useValue: routes },
      appConfig.providers,
      provideLocationMocks(),
      provideTestLibrary(),
      { provide: LOAD_CLAIMS, useValue: claims },
      { provide: LOCAL_STORAGE, useValue: null },
      { provide: RELOAD, useValue: reload },
    ],
  });
  await TestBed.inject(ApplicationInitStatus).donePromise;
  const app = new DemoDriver(TestBed.createComponent(App));
  await app.render();
  const visit = async (url: string) => {
    await TestBed.inject(Router).navigateByUrl(url);
    await app.render();
  };
  return { app, visit, reload };
}
