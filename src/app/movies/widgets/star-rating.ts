import {
  Component,
  computed,
  ElementRef,
  inject,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import { STARS } from '../domain/movie-parts';

const HALF = 0.5;

export function describeStars(stars: number | null): string {
  if (stars === null) return 'Not rated';
  return stars === 1 ? '1 star' : `${stars} stars`;
}

/**
 * Half stars in one element, because a table has one in every row. It shows only `value`, so a
 * rating that could not be saved never looks saved.
 */
@Component({
  selector: 'app-star-rating',
  template: '',
  styleUrl: './star-rating.css',
  host: {
    role: 'slider',
    'aria-valuemin': '0',
    '[attr.aria-valuemax]': 'max',
    '[attr.aria-valuenow]': 'value() ?? 0',
    '[attr.aria-valuetext]': 'text()',
    '[attr.aria-label]': 'label()',
    '[attr.aria-readonly]': 'readonly() || null',
    '[attr.tabindex]': 'tabbable() ? 0 : -1',
    '[style.--stars]': 'hovered() ?? value() ?? 0',
    '[class.previewing]': 'hovered() !== null',
    '(click)': 'onClick($event)',
    '(keydown)': 'onKey($event)',
    '(pointermove)': 'onMove($event)',
    '(pointerleave)': 'hovered.set(null)',
    '(blur)': 'awaited.set(undefined)',
  },
})
export class StarRating {
  readonly value = input<number | null>(null);
  readonly label = input('Rating');
  readonly readonly = input(false);
  readonly tabbable = input(true);
  /** False leaves Up and Down to a table that moves between its rows with them. */
  readonly vertical = input(true);
  readonly valueChange = output<number | null>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly max = STARS.max;
  protected readonly text = computed(() => describeStars(this.value()));
  protected readonly hovered = signal<number | null>(null);
  /** The last rating asked for, until `value` catches up: keys can come faster than saves. */
  protected readonly awaited = linkedSignal<[number | null, string], number | null | undefined>({
    source: () => [this.value(), this.label()],
    computation: ([value, label], previous) =>
      previous?.source[1] === label && previous.value !== value ? previous.value : undefined,
  });

  protected onMove(event: PointerEvent): void {
    if (event.pointerType === 'mouse' && !this.readonly()) this.hovered.set(this.starsAt(event));
  }

  /** A click on the present rating takes it away. */
  protected onClick(event: MouseEvent): void {
    if (this.readonly()) return;
    const stars = this.starsAt(event);
    this.ask(stars === this.latest() ? 0 : stars);
  }

  protected onKey(event: KeyboardEvent): void {
    if (this.readonly() || event.altKey || event.ctrlKey || event.metaKey) return;
    const stars = this.starsFor(event.key);
    if (stars === undefined) return;
    event.preventDefault();
    this.ask(stars);
  }

  private starsFor(key: string): number | undefined {
    if (key === 'ArrowRight' || (key === 'ArrowUp' && this.vertical())) return this.latest() + HALF;
    if (key === 'ArrowLeft' || (key === 'ArrowDown' && this.vertical()))
      return this.latest() - HALF;
    if (key === 'End') return STARS.max;
    if (key === 'Home' || key === 'Delete' || key === 'Backspace') return 0;
    return /^[0-5]$/.test(key) ? Number(key) : undefined;
  }

  private starsAt({ clientX }: MouseEvent): number {
    const { left, width } = this.element.getBoundingClientRect();
    return STARS.clamp(Math.ceil((((clientX - left) / width) * STARS.max) / HALF) * HALF);
  }

  private latest(): number {
    const awaited = this.awaited();
    return (awaited === undefined ? this.value() : awaited) ?? 0;
  }

  private ask(stars: number): void {
    const rating = stars < STARS.min ? null : STARS.clamp(stars);
    this.hovered.set(null);
    if ((rating ?? 0) === this.latest()) return;
    this.awaited.set(rating);
    this.valueChange.emit(rating);
  }
}
