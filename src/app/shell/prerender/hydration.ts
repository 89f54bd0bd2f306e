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

/** False for the empty shell, which has nothing to hydrate. */
export function isPrerendered(document: Document): boolean {
  return document.getElementById('ng-state') !== null;
}
