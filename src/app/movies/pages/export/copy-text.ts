import { Clipboard } from '@angular/cdk/clipboard';
import { DOCUMENT, inject, InjectionToken } from '@angular/core';

/** Puts text on the clipboard, and tells whether the browser allowed it. */
export const COPY_TEXT = new InjectionToken<(text: string) => Promise<boolean>>('COPY_TEXT', {
  factory: () => {
    const clipboard = inject(DOCUMENT).defaultView?.navigator.clipboard;
    // It works over plain HTTP too, but goes through a text area, which is slow for many rows.
    const fallback = inject(Clipboard);
    return async (text) => {
      try {
        if (!clipboard) return fallback.copy(text);
        await clipboard.writeText(text);
        return true;
      } catch {
        return fallback.copy(text);
      }
    };
  },
});
