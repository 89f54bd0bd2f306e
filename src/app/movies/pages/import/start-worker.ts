import { InjectionToken } from '@angular/core';

export type ImportWorker = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

export const START_IMPORT_WORKER = new InjectionToken<() => ImportWorker>('START_IMPORT_WORKER', {
  factory: () => () => new Worker(new URL('./import.worker', import.meta.url), { type: 'module' }),
});
