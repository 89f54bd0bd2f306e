import { computed, effect, inject, Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Params } from '@angular/router';
import { ParsedQuery, parseQuery, toParams } from '../domain/query/movie-query';
import { LastView } from './last-view';

/** The query in the page's URL, which also becomes the last view. Call it in an injection context. */
export function injectQuery(
  params: Signal<Params> = toSignal(inject(ActivatedRoute).queryParams, { requireSync: true }),
): Signal<ParsedQuery> {
  // The router echoes each change. Comparing keeps the echo from running the query again.
  const parsed = computed(() => parseQuery(params()), {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  const lastView = inject(LastView);
  effect(() => lastView.params.set(toParams(parsed().query)));
  return parsed;
}
