import { Clipboard } from '@angular/cdk/clipboard';
import { DOCUMENT, inject, InjectionToken } from '@angular/core';

/**
 * Puts text on the clipboard, and tells whether the browser allowed it. It takes a promise, because
 * browsers allow a write only right after the click, when a large text is not ready yet.
 */
export const COPY_TEXT = new InjectionToken<(text: Promise<Blob>) => Promise<boolean>>(
  'COPY_TEXT',
  {
    factory: () => {
      const clipboard = inject(DOCUMENT).defaultView?.navigator.clipboard;
      // It works over plain HTTP too, but goes through a text area, which is slow for many rows.
      const textArea = inject(Clipboard);
      const fallback = async (text: Promise<Blob>): Promise<boolean> =>
        textArea.copy(await (await text).text());
      return async (text) => {
        if (!clipboard) return fallback(text);
        try {
          await clipboard.write([new ClipboardItem({ 'text/plain': text })]);
          return true;
        } catch {
          return fallback(text);
        }
      };
    },
  },
);
