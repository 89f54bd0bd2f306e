import { ApplicationConfig } from '@angular/core';
import {
  provideClientHydration,
  withNoHttpTransferCache,
  withNoIncrementalHydration,
} from '@angular/platform-browser';

/** Incremental hydration replays events by an inline script, which the security policy forbids. */
export const hydrationConfig: ApplicationConfig = {
  providers: [provideClientHydration(withNoIncrementalHydration(), withNoHttpTransferCache())],
};
