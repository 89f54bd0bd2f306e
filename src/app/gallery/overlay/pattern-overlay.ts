import {
  afterNextRender,
  Component,
  DestroyRef,
  DOCUMENT,
  inject,
  output,
  signal,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { isEqual } from 'lodash-es';
import { findOutlines, Outline } from './find-outlines';
import { PATTERN_PARTS } from './pattern-parts';
import { SHOW_PATTERNS } from './show-patterns';

/** What can move a part without changing the DOM. */
const MOVES = ['scroll', 'resize', 'animationend', 'transitionend'];

/** Lies over the page, outlines its parts that run on a pattern, and links each to the gallery. */
@Component({
  selector: 'app-pattern-overlay',
  imports: [RouterLink],
  templateUrl: './pattern-overlay.html',
  styleUrl: './pattern-overlay.css',
})
export class PatternOverlay {
  /** The overlay is going, and its button with it. */
  readonly leaving = output();

  private readonly document = inject(DOCUMENT);
  private readonly destroyRef = inject(DestroyRef);
  private readonly isOn = inject(SHOW_PATTERNS);

  // Drawing the outlines changes the DOM too, so equal ones must not be drawn again.
  protected readonly outlines = signal<readonly Outline[]>([], { equal: isEqual });

  constructor() {
    afterNextRender(() => this.followPage());
  }

  protected hide(): void {
    this.leaving.emit();
    this.isOn.set(false);
  }

  private followPage(): void {
    const view = this.document.defaultView!;
    let frame = 0;
    const measureSoon = (): void => {
      view.cancelAnimationFrame(frame);
      frame = view.requestAnimationFrame(() =>
        this.outlines.set(findOutlines(this.document, PATTERN_PARTS)),
      );
    };
    const changes = new view.MutationObserver(measureSoon);
    changes.observe(this.document.body, { subtree: true, childList: true, attributes: true });
    for (const type of MOVES) view.addEventListener(type, measureSoon, true);
    measureSoon();

    this.destroyRef.onDestroy(() => {
      changes.disconnect();
      for (const type of MOVES) view.removeEventListener(type, measureSoon, true);
      view.cancelAnimationFrame(frame);
    });
  }
}
