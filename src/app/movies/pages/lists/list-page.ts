import { Component, computed, inject, input, linkedSignal } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { linkToList } from '../../domain/lists/list-link';
import { moviesIn } from '../../domain/lists/list-order';
import { ViewEnter } from '@kit/animations/view-enter';
import { Allowed } from '@kit/policies/allowed';
import { Toasts } from '@ui/messages/toasts';
import { Library } from '../../data/library';
import { Lists } from '../../data/lists';
import { ReviewText } from '../../widgets/review-text';
import { AddSheet } from './add-sheet';
import { describeProgress } from './list-card';
import { ListRows } from './list-rows';
import { ListSheet } from './list-sheet';

@Component({
  selector: 'app-list-page',
  imports: [AddSheet, Allowed, ListRows, ListSheet, ReviewText, RouterLink],
  hostDirectives: [ViewEnter],
  templateUrl: './list-page.html',
  styles: `
    .page {
      gap: 1.25rem;
      padding-top: 1.25rem;
    }

    .back {
      align-self: start;
      margin-inline-start: -0.7rem;
    }

    h1 {
      overflow-wrap: anywhere;
    }

    .about {
      column-gap: 1rem;
    }

    @media (width < 30rem) {
      .about strong {
        width: 100%;
      }

      .actions .button {
        padding-inline: 0.6rem;
        font-size: 0.875rem;
      }
    }

    .empty-state {
      padding-block: 3rem;
    }
  `,
})
export class ListPage {
  /** From the address. */
  readonly name = input.required<string>();

  private readonly library = inject(Library);
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);

  protected readonly lists = inject(Lists);
  protected readonly sheet = linkedSignal<string, 'details' | 'add' | null>({
    source: this.name,
    computation: () => null,
  });
  protected readonly movies = computed(() => moviesIn(this.name(), this.library.movies()));
  protected readonly exists = computed(() => this.lists.has(this.name()));
  protected readonly progress = computed(() =>
    describeProgress(this.movies().length, this.movies().filter(({ watched }) => watched).length),
  );

  protected follow(name: string): void {
    void this.router.navigate(linkToList(name), { replaceUrl: true });
  }

  protected async delete(): Promise<void> {
    const name = this.name();
    try {
      const undo = await this.lists.delete(name);
      this.toasts.undoable(`Deleted the list “${name}”. Its movies stay in your library.`, undo);
      await this.router.navigate(['/lists'], { replaceUrl: true });
    } catch (error) {
      this.toasts.error(error);
    }
  }
}
