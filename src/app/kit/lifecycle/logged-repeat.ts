import { Directive, inject, input, OnChanges, TemplateRef, ViewContainerRef } from '@angular/core';
import { LifecycleLog } from './lifecycle-log';

/** `*appLoggedRepeat="3; let number"` stamps its template, and logs that there is only one. */
@Directive({ selector: '[appLoggedRepeat]' })
export class LoggedRepeat implements OnChanges {
  /** How many copies to show. */
  readonly appLoggedRepeat = input.required<number>();

  private readonly template = inject<TemplateRef<{ $implicit: number }>>(TemplateRef);
  private readonly container = inject(ViewContainerRef);

  constructor() {
    inject(LifecycleLog).record(null, 'template', this.template.elementRef.nativeElement as Node);
  }

  /** Adds or removes copies at the end. */
  ngOnChanges(): void {
    const { container, template } = this;
    const count = Math.max(0, Math.floor(this.appLoggedRepeat()));
    while (container.length > count) container.remove();
    while (container.length < count) {
      container.createEmbeddedView(template, { $implicit: container.length + 1 });
    }
  }
}
