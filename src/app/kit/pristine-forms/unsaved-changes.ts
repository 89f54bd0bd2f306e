import { DestroyRef, DOCUMENT, inject, InjectionToken, Provider } from '@angular/core';
import { CanDeactivateFn } from '@angular/router';

/** A routed component that `unsavedChangesGuard` can ask. */
export interface HasUnsavedChanges {
  /** True if leaving would lose something. */
  hasUnsavedChanges(): boolean;
}

/** Every sentence that this folder shows. */
export interface FormWords {
  /** The question before a navigation that would lose changes. */
  confirmLeave(): string;
}

const ENGLISH: FormWords = { confirmLeave: () => 'Leave this page and lose your unsaved changes?' };

/** The sentences in use. They are English unless `provideFormWords` replaces them. */
export const FORM_WORDS = new InjectionToken<FormWords>('FORM_WORDS', { factory: () => ENGLISH });

/** Replaces the sentences, in the app's providers. `words` runs in an injection context. */
export function provideFormWords(words: () => Partial<FormWords>): Provider {
  return { provide: FORM_WORDS, useFactory: () => ({ ...ENGLISH, ...words() }) };
}

/** Asks whether to leave and lose the changes. Provide your own to use a dialog. */
export const CONFIRM_LEAVE = new InjectionToken<() => boolean | Promise<boolean>>('CONFIRM_LEAVE', {
  factory: () => {
    const view = inject(DOCUMENT).defaultView;
    const words = inject(FORM_WORDS);
    // A server's window has nobody to ask.
    return () => view?.confirm?.(words.confirmLeave()) ?? true;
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
