import { ApplicationRef, DOCUMENT, inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { filter, fromEvent, merge } from 'rxjs';

/** Tells a page when to render its markup for paper, which is too long to keep ready in case. */
@Injectable()
export class Printer {
  private readonly window = inject(DOCUMENT).defaultView as Window;
  private readonly app = inject(ApplicationRef);
  private readonly needed = signal(false);

  /** It stays true: phones lay out the pages some time after `print` has returned. */
  readonly needsPaper = this.needed.asReadonly();

  constructor() {
    // The browser's own Print command must give the same result as our button.
    const onPaper = this.window.matchMedia('print');
    this.needed.set(onPaper.matches);
    merge(
      fromEvent(this.window, 'beforeprint'),
      fromEvent(onPaper, 'change').pipe(filter(() => onPaper.matches)),
    )
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.prepare());
  }

  print(): void {
    this.prepare();
    this.window.print();
  }

  private prepare(): void {
    this.needed.set(true);
    // Printing does not wait for the next scheduled render.
    this.app.tick();
  }
}
