import {
  computed,
  Directive,
  effect,
  inject,
  input,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import { Authorizer } from './authorizer';

/** Renders its element only while a policy allows the user: `*appAllowed="'edit'"`. */
@Directive({ selector: '[appAllowed]' })
export class Allowed {
  /** The policy's name. */
  readonly appAllowed = input.required<string>();

  constructor() {
    const authorizer = inject(Authorizer);
    const template = inject(TemplateRef);
    const container = inject(ViewContainerRef);
    // Only a changed answer reaches the effect, so the view outlives a change between allowed users.
    const allowed = computed(() => authorizer.allows(this.appAllowed()));

    effect(() => {
      if (allowed()) container.createEmbeddedView(template);
      else container.clear();
    });
  }
}
