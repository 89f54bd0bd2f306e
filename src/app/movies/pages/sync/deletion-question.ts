import { Component, computed, inject, input } from '@angular/core';
import { countOf } from '../../domain/count-of';
import { Answer, Deletions } from '../../data/sync/replica/deletions';
import { Sync } from '../../data/sync/sync';

@Component({
  selector: 'app-deletion-question',
  host: { class: 'stack', role: 'region', 'aria-labelledby': 'deletions' },
  template: `
    <h2 id="deletions">Delete {{ count() }}?</h2>
    <p>
      @if (deletions().origin === 'here') {
        They have gone from this browser since it last synced. Deleting them takes them off your
        other devices too, and keeping them brings them back here.
      } @else {
        They were deleted on another device. Deleting them takes them off this one too, and keeping
        them brings them back everywhere.
      }
    </p>
    <p class="muted">{{ examples() }}</p>
    <div class="cluster">
      <button type="button" class="button primary" (click)="answer('keep')">Keep them</button>
      <button type="button" class="button danger" (click)="answer('delete')">
        Delete {{ count() }}
      </button>
    </div>
  `,
  styles: ':host { border-color: var(--accent); overflow-wrap: anywhere; }',
})
export class DeletionQuestion {
  readonly deletions = input.required<Deletions>();

  private readonly sync = inject(Sync);

  protected readonly count = computed(() => countOf(this.deletions().count, 'movie'));
  protected readonly examples = computed(() => {
    const { titles, count } = this.deletions();
    const rest =
      count > titles.length ? [`${(count - titles.length).toLocaleString('en')} more`] : [];
    return new Intl.ListFormat('en').format([...titles.map((title) => `“${title}”`), ...rest]);
  });

  protected answer(choice: Answer['choice']): void {
    this.sync.answer({ to: this.deletions(), choice });
  }
}
