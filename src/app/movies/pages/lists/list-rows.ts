import { Component, computed, inject, input, signal, viewChild } from '@angular/core';
import { formatCount } from '../../domain/count-of';
import { indexBefore, Move, moved } from '../../domain/lists/list-order';
import { Movie } from '../../domain/movie';
import { VirtualRow } from '@kit/multi-filter/virtual-rows/virtual-row';
import { VirtualRows } from '@kit/multi-filter/virtual-rows/virtual-rows';
import { Authorizer } from '@kit/policies/authorizer';
import { Toasts } from '@ui/messages/toasts';
import { Lists } from '../../data/lists';
import { MovieLine } from '../../widgets/movie-line';
import { TextSheet } from '../../widgets/text-sheet';
import { EntrySheet } from './entry-sheet';
import { ReorderRows } from './reorder-rows';

/** A list's movies in its order, which an editor can change. */
@Component({
  selector: 'app-list-rows',
  imports: [EntrySheet, MovieLine, ReorderRows, TextSheet, VirtualRow, VirtualRows],
  templateUrl: './list-rows.html',
  styleUrls: ['../../widgets/line-rows.css', './list-rows.css'],
})
export class ListRows {
  readonly name = input.required<string>();
  readonly movies = input.required<readonly Movie[]>();

  private readonly lists = inject(Lists);
  private readonly toasts = inject(Toasts);
  private readonly authorizer = inject(Authorizer);
  private readonly reorder = viewChild(ReorderRows);
  /** The order that is being saved. Without it, a dropped row would jump back for a moment. */
  private readonly saving = signal<readonly Movie[] | null>(null);
  private readonly outcome = signal('');

  protected readonly formatCount = formatCount;
  protected readonly order = computed(() => this.saving() ?? this.movies());
  protected readonly mayEdit = computed(() => this.authorizer.allows('edit'));
  protected readonly reading = signal<Movie | null>(null);
  protected readonly editing = signal<Movie | null>(null);
  protected readonly announcement = computed(() => {
    const move = this.reorder()?.move();
    return move ? `Holding ${this.describe(move)}.` : this.outcome();
  });

  protected movieAt(index: number, move: Move | null): Movie {
    const order = this.order();
    return order[move && move.from < order.length ? indexBefore(move, index) : index];
  }

  protected async save(move: Move): Promise<void> {
    if (move.from >= this.order().length) return;
    const order = moved(this.order(), move);
    this.outcome.set(`Dropped ${this.describe(move)}.`);
    this.saving.set(order);
    try {
      await this.lists.arrange(this.name(), order);
    } catch (error) {
      this.toasts.error(error);
    }
    if (this.saving() === order) this.saving.set(null);
  }

  private describe({ from, to }: Move): string {
    return `${this.order()[from]?.title} at place ${to + 1} of ${this.order().length}`;
  }
}
