import { DOCUMENT, inject, Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { filter, fromEvent, map, pairwise, startWith, switchMap, timer } from 'rxjs';

/** More in one frame than a wheel, a finger or a key scrolls, in pixels. */
const LEAP = 1500;
const REST_MS = 200;

/** True while a scrollbar is dragged through a long list. Call it in an injection context. */
export function injectIsLeaping(): Signal<boolean> {
  const document = inject(DOCUMENT);
  const leaping = fromEvent(document, 'scroll', { capture: true, passive: true }).pipe(
    map(({ target }) => (target instanceof Element ? target : document.documentElement).scrollTop),
    startWith(0),
    pairwise(),
    filter(([from, to]) => Math.abs(to - from) > LEAP),
    switchMap(() =>
      timer(REST_MS).pipe(
        map(() => false),
        startWith(true),
      ),
    ),
  );
  return toSignal(leaping, { initialValue: false });
}
