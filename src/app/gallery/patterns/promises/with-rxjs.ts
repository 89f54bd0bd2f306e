import {
  catchError,
  concat,
  concatMap,
  finalize,
  forkJoin,
  last,
  map,
  Observable,
  of,
  raceWith,
  tap,
  throwError,
  toArray,
} from 'rxjs';

export interface StreamLab {
  readonly work: <T>(step: number, value: T) => Observable<T>;
  readonly log: (text: string) => void;
}

export function chain({ work }: StreamLab): Observable<number> {
  return of(1).pipe(
    concatMap((n) => work(1, n + 1)),
    concatMap((n) => work(2, n + 1)),
    map((n) => n + 1), // A plain value needs map.
    concatMap((n) => work(3, n + 1)),
  );
}

export function race({ work }: StreamLab): Observable<number> {
  return work(1, 9).pipe(raceWith(work(2, 6)));
}

export function parallel({ work }: StreamLab): Observable<number[]> {
  return forkJoin([work(1, 9), work(2, 6)]);
}

export function serial({ work }: StreamLab): Observable<number[]> {
  return concat(work(1, 9), work(2, 6)).pipe(toArray());
}

export function recover({ work }: StreamLab): Observable<string> {
  let trail = '';
  return of(1, 2, 3, 4).pipe(
    concatMap((step) => work(step, 'W')),
    tap({
      next: (letter) => (trail += letter),
      error: () => (trail += 'E'),
    }),
    catchError(() => of((trail += 'H'))),
    last(),
    concatMap(() => work(5, trail)),
  );
}

export function twoHandlers({ work }: StreamLab): Observable<string> {
  return work(1, 'done').pipe(
    // It hears only of errors from above it.
    catchError(() => of('the first catchError got it')),
    map((value) => {
      if (value === 'done') throw new Error('Thrown in map.');
      return value;
    }),
    catchError(() => of('the second catchError got it')),
  );
}

export function cleanUp({ work, log }: StreamLab): Observable<number> {
  return of(1).pipe(
    concatMap((n) => work(1, n)),
    concatMap(() => throwError(() => new Error('Refused.'))),
    finalize(() => log('finalize ran')),
  );
}

export function unhandled({ work }: StreamLab): Observable<string> {
  work(1, 'done').subscribe(); // No error callback.
  return of('the caller saw no error');
}
