import { Service, signal } from '@angular/core';
import { Params } from '@angular/router';

/** The filter and sort last shown, so that links between pages can carry them along. */
@Service()
export class LastView {
  readonly params = signal<Params>({});
}
