import {
  DestroyRef,
  Directive,
  DOCUMENT,
  inject,
  OnInit,
  PendingTasks,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import { Router } from '@angular/router';
import { nextTask } from '../../kit/list-and-store/list/slices';
import { isPrerendered } from '../../platform/is-prerendered';

/**
 * Hydrates a part of a prerendered page in a task of its own, so that no one task blocks a slow
 * phone. Its text is on screen all the while. On any other page, it is rendered at once.
 */
@Directive({ selector: '[appHydrateLater]' })
export class HydrateLater implements OnInit {
  private readonly container = inject(ViewContainerRef);
  private readonly template = inject(TemplateRef);
  private readonly tasks = inject(PendingTasks);
  private readonly destroyRef = inject(DestroyRef);
  private readonly router = inject(Router);
  private readonly document = inject(DOCUMENT);

  ngOnInit(): void {
    const arrival = this.router.currentNavigation() ?? this.router.lastSuccessfulNavigation();
    if (arrival?.previousNavigation || !isPrerendered(this.document)) {
      this.container.createEmbeddedView(this.template);
      return;
    }
    // Angular removes the HTML that nothing has claimed as soon as no task is pending.
    this.tasks.run(async () => {
      await nextTask();
      if (this.destroyRef.destroyed) return;
      this.container.createEmbeddedView(this.template).detectChanges();
    });
  }
}
