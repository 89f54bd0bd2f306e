import { Component, inject, signal } from '@angular/core';
import { countOf } from '../../domain/count-of';
import { Library } from '../../data/library';
import { Toasts } from '@ui/messages/toasts';

@Component({
  selector: 'app-sample-setting',
  host: { class: 'stack' },
  template: `
    <p>
      Bring back the movies that Reelbook starts with, which come from the vega-datasets collection.
      Your own movies, and your changes to sample ones, stay as they are.
    </p>
    <p>
      <button type="button" class="button" [attr.aria-disabled]="loading()" (click)="reload()">
        Reload the sample
      </button>
    </p>
  `,
})
export class SampleSetting {
  private readonly library = inject(Library);
  private readonly toasts = inject(Toasts);

  protected readonly loading = signal(false);

  protected async reload(): Promise<void> {
    if (this.loading()) return;
    this.loading.set(true);
    try {
      const before = this.library.movies().length;
      const undo = await this.library.reloadSample();
      const added = this.library.movies().length - before;
      if (added > 0) {
        this.toasts.undoable(`Added ${countOf(added, 'sample movie')}.`, undo);
      } else {
        this.toasts.show('The whole sample is already in your library.');
      }
    } catch (error) {
      this.toasts.error(error);
    } finally {
      this.loading.set(false);
    }
  }
}
