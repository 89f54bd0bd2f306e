import {
  Component,
  DestroyRef,
  inject,
  PendingTasks,
  signal,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { Toasts } from '@ui/messages/toasts';
import type { MovieWall } from './movie-wall';

/** Loads the wall when it is wanted. */
@Component({
  selector: 'app-wall-outlet',
  template: `
    <ng-container #place />
    @if (hasFailed()) {
      <p class="notice error">The posters could not be loaded. The table still works.</p>
    }
  `,
  styles: ':host { display: contents; }',
})
export class WallOutlet {
  private readonly place = viewChild.required('place', { read: ViewContainerRef });
  private readonly toasts = inject(Toasts);
  private readonly destroyRef = inject(DestroyRef);
  private wall?: MovieWall;

  protected readonly hasFailed = signal(false);

  constructor() {
    void this.load().finally(inject(PendingTasks).add());
  }

  focusTile(): void {
    this.wall?.focusTile();
  }

  private async load(): Promise<void> {
    try {
      const { MovieWall } = await import('./movie-wall');
      if (!this.destroyRef.destroyed) this.wall = this.place().createComponent(MovieWall).instance;
    } catch (error) {
      this.hasFailed.set(true);
      this.toasts.error(error);
    }
  }
}
