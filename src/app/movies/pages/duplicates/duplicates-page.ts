import {
  afterNextRender,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  Injector,
  signal,
  viewChild,
  viewChildren,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { ViewEnter } from '@kit/animations/view-enter';
import { Toasts } from '@ui/messages/toasts';
import { Library, Undo } from '../../data/library';
import { countOf } from '../../domain/count-of';
import { Pair } from '../../domain/duplicates/find-duplicates';
import { nameOf } from './describe-pair';
import { Duplicates } from './duplicates';
import { MergeChoice, PairCard } from './pair-card';

const AT_ONCE = 20;

@Component({
  selector: 'app-duplicates-page',
  imports: [PairCard, RouterLink],
  providers: [Duplicates],
  hostDirectives: [ViewEnter],
  templateUrl: './duplicates-page.html',
  styles: `
    .page {
      --page-width: 60rem;
    }

    [role='status'],
    summary {
      font-weight: 600;
    }

    li {
      justify-content: space-between;
      padding-block: 0.375rem;
      border-bottom: 1px solid var(--line);
      overflow-wrap: anywhere;
    }

    .empty-state {
      padding-block: 2rem;
    }
  `,
})
export class DuplicatesPage {
  private readonly library = inject(Library);
  private readonly toasts = inject(Toasts);
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly heading = viewChild.required<ElementRef<HTMLElement>>('heading');
  private readonly cards = viewChildren<PairCard, ElementRef<HTMLElement>>(PairCard, {
    read: ElementRef,
  });
  private readonly limit = signal(AT_ONCE);
  private isWriting = false;

  protected readonly duplicates = inject(Duplicates);
  protected readonly countOf = countOf;
  protected readonly nameOf = nameOf;
  protected readonly shown = computed(
    () => this.duplicates.proposed()?.slice(0, this.limit()) ?? [],
  );
  protected readonly status = computed(() => {
    const pairs = this.duplicates.proposed();
    const movies = countOf(this.library.movies().length, 'movie');
    return pairs ? `${countOf(pairs.length, 'pair')} among ${movies}` : `Comparing ${movies}…`;
  });

  protected merge({ kept, other }: MergeChoice, place: number): Promise<void> {
    return this.decide(`Merged “${kept.title}”.`, place, () => this.duplicates.merge(kept, other));
  }

  protected dismiss({ key, movies }: Pair, place: number): Promise<void> {
    return this.decide(`Kept “${movies[0].title}” apart.`, place, () =>
      this.duplicates.dismiss(key),
    );
  }

  protected reconsider(key: string): Promise<void> {
    return this.decide('The pair can be proposed again.', 0, () => this.duplicates.reconsider(key));
  }

  protected showMore(): void {
    this.focusCard(this.limit());
    this.limit.update((limit) => limit + AT_ONCE);
  }

  private async decide(done: string, place: number, write: () => Promise<Undo>): Promise<void> {
    if (this.isWriting) return;
    this.isWriting = true;
    try {
      this.toasts.undoable(done, await write());
      this.focusCard(place);
    } catch (error) {
      this.toasts.error(error);
    } finally {
      this.isWriting = false;
    }
  }

  /** The pressed button goes, so the pair that takes its place takes the focus. */
  private focusCard(place: number): void {
    const focus = (): void =>
      (this.cards()[place] ?? this.cards().at(-1) ?? this.heading()).nativeElement.focus();
    if (!this.destroyRef.destroyed) afterNextRender(focus, { injector: this.injector });
  }
}
