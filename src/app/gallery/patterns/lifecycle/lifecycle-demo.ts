import { Component, computed, inject, signal } from '@angular/core';
import { LifecycleLog, Phase } from '@kit/lifecycle/lifecycle-log';
import { LoggedRepeat } from '@kit/lifecycle/logged-repeat';
import { ReelCard } from './reel-card';

const HOOKS: Record<Phase, string> = {
  template: 'TemplateRef',
  construction: 'constructor',
  inputs: 'ngOnInit',
  content: 'ngAfterContentInit',
  view: 'ngAfterViewInit',
  'first render': 'afterNextRender',
  destruction: 'ngOnDestroy',
};

@Component({
  selector: 'app-lifecycle-demo',
  imports: [LoggedRepeat, ReelCard],
  providers: [LifecycleLog],
  templateUrl: './lifecycle-demo.html',
  styleUrl: './lifecycle-demo.css',
})
export class LifecycleDemo {
  private readonly log = inject(LifecycleLog);

  protected readonly hooks = HOOKS;
  protected readonly count = signal(3);
  /** With 0, every card is followed. */
  protected readonly followed = signal(0);
  protected readonly instances = computed(() =>
    this.log.steps().flatMap(({ phase, instance }) => (phase === 'construction' ? [instance] : [])),
  );
  /** Numbered before they are filtered. */
  protected readonly steps = computed(() =>
    this.log
      .steps()
      .map((step, index) => ({ ...step, number: index + 1 }))
      .filter(({ instance }) => !this.followed() || instance === this.followed()),
  );

  protected change(by: number): void {
    this.count.update((count) => Math.max(0, count + by));
  }
}
