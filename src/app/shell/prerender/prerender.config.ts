import { ApplicationConfig, ErrorHandler, mergeApplicationConfig } from '@angular/core';
import { BEFORE_APP_SERIALIZED } from '@angular/platform-server';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import claims from '../../../../public/profiles.json';
import { LOAD_CLAIMS } from '../../profiles/claims-document';
import { appConfig } from '../app.config';
import { describePage } from './describe-page';
import { hydrationConfig } from './hydration';
import { PrerenderErrors } from './prerender-errors';

/** The build renders the gallery to files. The library's pages exist only in their owner's browser. */
export const prerenderConfig: ApplicationConfig = mergeApplicationConfig(
  appConfig,
  hydrationConfig,
  {
    providers: [
      provideServerRendering(
        withRoutes([
          { path: 'patterns', renderMode: RenderMode.Prerender },
          // The only route here with a parameter is the page for an unknown pattern.
          {
            path: 'patterns/**',
            renderMode: RenderMode.Prerender,
            getPrerenderParams: () => Promise.resolve([]),
          },
          { path: '**', renderMode: RenderMode.Client },
        ]),
      ),
      { provide: ErrorHandler, useClass: PrerenderErrors },
      { provide: LOAD_CLAIMS, useValue: () => Promise.resolve(claims) },
      { provide: BEFORE_APP_SERIALIZED, multi: true, useFactory: describePage },
    ],
  },
);
