import { Component, computed, input, linkedSignal, signal } from '@angular/core';
import { Query, QueryPage } from '@kit/list-and-store/list/query';
import { StoredList } from '@kit/list-and-store/list/stored-list';
import { StateView } from '../../widgets/state-view';
import { Film } from './demo-stores';

@Component({
  selector: 'app-paged-query',
  imports: [StateView],
  host: { class: 'stack' },
  template: `
    <div class="cluster">
      <label class="field">
        <span>From</span>
        <input #low [value]="from()" (input)="from.set(low.value)" />
      </label>
      <label class="field">
        <span>To</span>
        <input #high [value]="to()" (input)="to.set(high.value)" />
      </label>
      <button type="button" class="button" (click)="fetchPage()">
        {{ token() === undefined ? 'Run query' : 'Next page' }}
      </button>
    </div>
    <app-state-view label="Pages of two" aria-live="polite" [value]="summary()" />
  `,
  styles: `
    .cluster {
      align-items: end;
    }
    .field {
      flex: 1 1 5rem;
    }
  `,
})
export class PagedQuery {
  readonly list = input.required<StoredList<Film>>();

  protected readonly from = signal('Brazil');
  protected readonly to = signal('Gilda');
  private readonly query = computed<Query<Film>>(() => ({
    from: this.from() || undefined,
    to: this.to() || undefined,
    pageSize: 2,
  }));
  // A token belongs to one query on one list, so a change to either starts again.
  private readonly pages = linkedSignal({
    source: () => [this.list(), this.query()],
    computation: (): QueryPage<Film>[] => [],
  });
  protected readonly token = computed(() => this.pages().at(-1)?.next);
  protected readonly summary = computed(() => {
    const lines = this.pages().map(({ items, next }, index) => {
      const ending = next === undefined ? 'the end' : `token "${next}"`;
      return `${index + 1}. [${items.map(({ id }) => id).join(', ')}] ${ending}`;
    });
    return lines.join('\n') || 'Both ends of the range are included. Case counts.';
  });

  protected async fetchPage(): Promise<void> {
    const [pages, token] = [this.pages(), this.token()];
    const page = await this.list().query(this.query(), token);
    // A second click before the answer would otherwise show the same page twice.
    if (this.pages() === pages) this.pages.set(token === undefined ? [page] : [...pages, page]);
  }
}
