import {
  ApplicationConfig,
  ErrorHandler,
  inject,
  provideBrowserGlobalErrorListeners,
  provideEnvironmentInitializer,
} from '@angular/core';
import {
  provideRouter,
  TitleStrategy,
  withComponentInputBinding,
  withNavigationErrorHandler,
  withRouterConfig,
} from '@angular/router';
import { CONFIRM_LEAVE } from '../kit/pristine-forms/unsaved-changes';
import { showFailurePage } from '../kit/resolvers/navigation-failure';
import { Theme } from '../ui/theme';
import { Dialogs } from '../ui/messages/dialogs';
import { provideProfiles } from '../profiles/profiles';
import { routes } from './app.routes';
import { openLibraryEarly } from './open-library-early';
import { PageTitles } from './page-titles';
import { renderBeforeKeys } from './render-before-keys';
import { resumeSync } from './resume-sync';
import { VisibleErrorHandler } from './visible-error-handler';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    { provide: ErrorHandler, useClass: VisibleErrorHandler },
    provideRouter(
      routes,
      withComponentInputBinding(),
      withNavigationErrorHandler(showFailurePage),
      withRouterConfig({ canceledNavigationResolution: 'computed' }),
    ),
    { provide: TitleStrategy, useClass: PageTitles },
    provideProfiles(),
    provideEnvironmentInitializer(openLibraryEarly),
    provideEnvironmentInitializer(resumeSync),
    provideEnvironmentInitializer(renderBeforeKeys),
    provideEnvironmentInitializer(() => inject(Theme)),
    {
      provide: CONFIRM_LEAVE,
      useFactory: () => {
        const dialogs = inject(Dialogs);
        return () => dialogs.confirmLeave();
      },
    },
  ],
};
