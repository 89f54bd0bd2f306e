import { Component, computed, inject } from '@angular/core';
import { countOf } from '../../domain/count-of';
import { Allowed } from '@kit/policies/allowed';
import { Clock } from '@platform/clock';
import { Downloads } from '@platform/downloads';
import { StorageStatus } from './storage-status';

/** Says what was found damaged in storage, and hands it over as it was found. */
@Component({
  selector: 'app-damage-report',
  imports: [Allowed],
  host: { class: 'cluster' },
  template: `
    <p>
      <strong>{{ summary() }} could not be read.</strong> Reelbook has kept the damaged data aside,
      and opened the rest of your library.
    </p>
    <button *appAllowed="'export'" type="button" class="button small" (click)="download()">
      Download damaged data
    </button>
    <ng-content />
  `,
  styles: 'p { flex: 1 1 20rem }',
})
export class DamageReport {
  private readonly damage = inject(StorageStatus).damage;
  private readonly downloads = inject(Downloads);
  private readonly clock = inject(Clock);

  protected readonly summary = computed(() => {
    const pages = this.damage().filter(({ kind }) => kind === 'page').length;
    const movies = this.damage().length - pages;
    const parts = [
      movies && countOf(movies, 'stored movie'),
      pages && `${countOf(pages, 'stored page')} of movies`,
    ];
    return parts.filter(Boolean).join(' and ');
  });

  protected download(): void {
    const file = new Blob([JSON.stringify(this.damage(), null, 2)], { type: 'application/json' });
    this.downloads.save(file, `reelbook-damaged-${this.clock.today()}.json`);
  }
}
