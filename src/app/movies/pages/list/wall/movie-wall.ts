import {
  afterNextRender,
  Component,
  computed,
  DestroyRef,
  DOCUMENT,
  ElementRef,
  inject,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import { VirtualRow } from '@kit/multi-filter/virtual-rows/virtual-row';
import { VirtualRows } from '@kit/multi-filter/virtual-rows/virtual-rows';
import { Selection } from '../bulk/selection';
import { keepPlace } from '../keep-place';
import { MovieView } from '../movie-view';
import { injectIsLeaping } from './leaping';
import { MovieTile } from './movie-tile';
import { tileAfter, WallGeometry, wallGeometry } from './wall-geometry';

/** The matches as posters: virtual rows, each of as many tiles as fit. */
@Component({
  selector: 'app-movie-wall',
  imports: [MovieTile, VirtualRow, VirtualRows],
  templateUrl: './movie-wall.html',
  styleUrl: './movie-wall.css',
})
export class MovieWall {
  private readonly document = inject(DOCUMENT);
  private readonly box = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly ruler = viewChild.required<ElementRef<HTMLElement>>('ruler');
  private readonly rows = viewChild(VirtualRows);

  protected readonly view = inject(MovieView);
  protected readonly selection = inject(Selection);
  /** Every tile is new in each frame then, so those out of view are not worth drawing. */
  protected readonly isLeaping = injectIsLeaping();
  protected readonly geometry = signal<WallGeometry | null>(null);
  protected readonly columns = computed(() => this.geometry()?.columns ?? 1);
  protected readonly offsets = computed(() => [...Array(this.columns()).keys()]);
  protected readonly rowCount = computed(() => Math.ceil(this.view.reach() / this.columns()));

  /** The one tile that is in the tab order. */
  protected readonly active = computed(() => {
    const rows = this.rows();
    const index = rows ? rows.active() * this.columns() + rows.column() : 0;
    return Math.min(index, this.view.reach() - 1);
  });

  constructor() {
    keepPlace(this.view.key, this.rows, () => this.focusTile());
    const resizes = new ResizeObserver(() => this.fit());
    afterNextRender(() => {
      this.fit();
      resizes.observe(this.ruler().nativeElement);
    });
    inject(DestroyRef).onDestroy(() => resizes.disconnect());
  }

  focusTile(): void {
    this.rows()?.focus();
  }

  protected activate(index: number): void {
    this.rows()?.activate(Math.floor(index / this.columns()), index % this.columns());
  }

  /** Up, Down and the page keys are left to the rows. */
  protected onKey(event: KeyboardEvent, from: number): void {
    if (event.defaultPrevented || event.altKey || event.metaKey) return;
    const index = tileAfter(event.key, from, this.view.reach());
    if (index === null) return;
    event.preventDefault();
    this.activate(index);
    this.focusTile();
  }

  /** A new width moves every tile, so the focused one, or else the first in view, is followed. */
  private fit(): void {
    const width = this.ruler().nativeElement.clientWidth;
    const rem = parseFloat(getComputedStyle(this.document.documentElement).fontSize);
    const [before, after] = [this.geometry(), wallGeometry(width, rem)];
    if (!width || (before?.columns === after.columns && before.rowHeight === after.rowHeight))
      return;

    const first = this.firstInView();
    const focused = this.box.matches(':focus-within') ? this.active() : null;
    this.geometry.set(after);
    this.activate(focused ?? first);
    if (focused === null && !first) return;
    // Until they are rendered, the rows know only their old count, and would stop at its end.
    const follow = (): void => {
      this.activate(focused ?? first);
      if (focused !== null) this.focusTile();
      else this.rows()?.scrollTo(Math.floor(first / after.columns));
    };
    afterNextRender(follow, { injector: this.injector });
  }

  private firstInView(): number {
    const top = Math.max(0, this.box.getBoundingClientRect().top);
    const row = [...this.box.querySelectorAll<HTMLElement>('[data-row]')].find((each) => {
      const { y, height } = each.getBoundingClientRect();
      return y + height / 2 > top;
    });
    return Number(row?.dataset['row'] ?? 0) * this.columns();
  }
}
