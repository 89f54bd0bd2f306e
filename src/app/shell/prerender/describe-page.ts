import { DOCUMENT, inject } from '@angular/core';
import { Meta } from '@angular/platform-browser';
import { Router } from '@angular/router';

/**
 * Gives the step that tells crawlers and link previews what a prerendered page is about. They
 * run no script, so the browser's bundle need not carry this.
 */
export function describePage(): () => void {
  const document = inject(DOCUMENT);
  const meta = inject(Meta);
  const router = inject(Router);

  return () => {
    const descriptions: string[] = [];
    for (let route = router.routerState.snapshot.root.firstChild; route; route = route.firstChild) {
      const description: unknown = route.data['description'];
      if (typeof description === 'string') descriptions.push(description.replaceAll('`', ''));
    }
    const content = descriptions.at(-1);
    if (!content) return;

    meta.updateTag({ name: 'description', content });
    meta.updateTag({ property: 'og:title', content: document.title });
    meta.updateTag({ property: 'og:description', content });
  };
}
