import { DestroyRef, DOCUMENT, inject, InjectionToken } from '@angular/core';
import { CanDeactivateFn } from '@angular/router';

export interface HasUnsavedChanges {
  hasUnsavedChanges(): boolean;
}

/** Asks whether to leave and lose the changes. Provide your own to use a dialog. */
export const CONFIRM_LEAVE = new InjectionToken<() => boolean | Promise<boolean>>('CONFIRM_LEAVE', {
  factory: () => {
    const view = inject(DOCUMENT).defaultView;
    return () => view?.confirm('Leave this page and lose your unsaved changes?') ?? true;
  },
});

/**
 * For a route's `canDeactivate`. Set the router's `canceledNavigationResolution` to 'computed',
 * or refusing a Back overwrites an entry of the history.
 */
export const unsavedChangesGuard: CanDeactivateFn<HasUnsavedChanges | null> = (page) =>
  // The page is null when its route was activated but never rendered.
  !page?.hasUnsavedChanges() || inject(CONFIRM_LEAVE)();

/** Has the browser ask before a reload or a closed tab. Call it in an injection context. */
export function warnBeforeUnload(hasChanges: () => boolean): void {
  const view = inject(DOCUMENT).defaultView;
  const warn = (event: Event): void => {
    if (hasChanges()) event.preventDefault();
  };
  view?.addEventListener('beforeunload', warn);
  inject(DestroyRef).onDestroy(() => view?.removeEventListener('beforeunload', warn));
}
