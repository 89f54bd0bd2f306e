import { ApplicationRef, DestroyRef, DOCUMENT, inject } from '@angular/core';

/**
 * Keeps the page ahead of a quick typist. Angular renders on a timer or a frame, and a busy browser
 * serves keys before both, so a field that has just been opened would miss its first letters.
 */
export function renderBeforeKeys(): void {
  const application = inject(ApplicationRef);
  const document = inject(DOCUMENT);
  const listening = new AbortController();
  const { signal } = listening;
  inject(DestroyRef).onDestroy(() => listening.abort());

  function render(event: Event): void {
    // A script's own event may come in the middle of a render.
    if (event.isTrusted) application.tick();
  }

  function renderAfterClick(event: Event): void {
    // The browser has yet to settle whether a clicked box is ticked, and would undo a binding.
    if (!(event.target instanceof HTMLInputElement)) render(event);
  }

  function renderAfterEnter(event: KeyboardEvent): void {
    // Unless it was handled, it would go on to press whatever the render gives the focus.
    if (event.key === 'Enter' && event.defaultPrevented) render(event);
  }

  document.addEventListener('click', renderAfterClick, { signal });
  document.addEventListener('keydown', renderAfterEnter, { signal });
  // The router puts a page in the document before its first render has bound its fields.
  document.addEventListener('beforeinput', render, { signal });
}
