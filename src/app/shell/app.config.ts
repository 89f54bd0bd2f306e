import {
  ApplicationConfig,
  ErrorHandler,
  inject,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideRouter, withComponentInputBinding, withRouterConfig } from '@angular/router';
import { providePolicies } from '../kit/policies/authorizer';
import { CONFIRM_LEAVE } from '../kit/pristine-forms/unsaved-changes';
import { Dialogs } from '../library/messages/dialogs';
import { LIBRARY_POLICIES } from '../library/profiles/policies';
import { routes } from './app.routes';
import { VisibleErrorHandler } from './visible-error-handler';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    { provide: ErrorHandler, useClass: VisibleErrorHandler },
    provideRouter(
      routes,
      withComponentInputBinding(),
      withRouterConfig({ canceledNavigationResolution: 'computed' }),
    ),
    providePolicies(() => ({
      ...LIBRARY_POLICIES,
      user: () => ({ name: 'Owner', groups: ['owners'] }),
    })),
    {
      provide: CONFIRM_LEAVE,
      useFactory: () => {
        const dialogs = inject(Dialogs);
        return () => dialogs.confirmLeave();
      },
    },
  ],
};
