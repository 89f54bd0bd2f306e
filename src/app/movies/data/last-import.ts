import { Service, signal } from '@angular/core';
import { Undo } from './library';

/** Outlives the page, so that an import can still be undone after a look at the library. */
@Service()
export class LastImport {
  readonly current = signal<{ readonly files: string; readonly undo: Undo } | null>(null);
}
