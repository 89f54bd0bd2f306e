import { Component, computed, effect, inject } from '@angular/core';
import { STORAGE_REGIME } from '@platform/storage-regime';
import { Library } from '../../data/library';
import { DamageReport } from '../../data/storage/damage-report';
import { StorageStatus } from '../../data/storage/storage-status';
import { RegimeAdvice } from '../../widgets/regime-advice';
import { formatSpace } from './format-space';

@Component({
  selector: 'app-storage-setting',
  imports: [DamageReport, RegimeAdvice],
  host: { class: 'stack' },
  templateUrl: './storage-setting.html',
  styleUrl: './facts.css',
})
export class StorageSetting {
  private readonly library = inject(Library);

  protected readonly status = inject(StorageStatus);
  protected readonly regime = inject(STORAGE_REGIME);
  protected readonly count = computed(() => this.library.movies().length.toLocaleString('en-GB'));
  protected readonly space = computed(() => {
    const usage = this.status.usage();
    return usage && `${formatSpace(usage.used)} of ${formatSpace(usage.quota)}`;
  });

  constructor() {
    effect(() => {
      // Each change to the library changes the space it takes.
      this.library.movies();
      void this.status.refresh();
    });
  }
}
