import { inject, Pipe, PipeTransform, Service } from '@angular/core';

const IGNORE = (): void => undefined;

/** The seam that a tracer decorates. On its own it does nothing. */
@Service()
export class BindingWatcher {
  /** Called once for each marked binding. The function it gives hears that binding's values. */
  watch(): (label: string, value: unknown) => void {
    return IGNORE;
  }
}

/** Marks a binding: `{{ user.name | trace: 'name' }}`. It is pure, so it runs only on a change. */
@Pipe({ name: 'trace' })
export class TracePipe implements PipeTransform {
  private readonly report = inject(BindingWatcher).watch();

  /** Reports the value under `label`, and gives it back unchanged. */
  transform<T>(value: T, label: string): T {
    this.report(label, value);
    return value;
  }
}
