import { inject, InjectionToken, Provider } from '@angular/core';
import { decorate } from './decorate';
import { BindingWatcher } from './trace-pipe';

/** One value that a marked binding took. */
export interface BindingTrace {
  /** The name that was given to the `trace` pipe. */
  readonly label: string;
  /** The value as it was at that moment. */
  readonly text: string;
  /** True for null, undefined and blank text. 0 and false are values. */
  readonly empty: boolean;
}

/** Where traces go. The console, unless you provide another. */
export const BINDING_LOG = new InjectionToken<(trace: BindingTrace) => void>('BINDING_LOG', {
  factory: () => (trace) => console[trace.empty ? 'warn' : 'log'](`${trace.label} = ${trace.text}`),
});

function textOf(value: unknown): string {
  // JSON would write NaN as null, and has no word for undefined.
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  try {
    return JSON.stringify(value) ?? typeof value;
  } catch {
    return '(an object that JSON cannot show)';
  }
}

function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === 'string' && !value.trim());
}

function withTracing(original: BindingWatcher): BindingWatcher {
  const log = inject(BINDING_LOG);
  return {
    watch() {
      const report = original.watch();
      let last: string | undefined;
      return (label, value) => {
        report(label, value);
        const text = textOf(value);
        // An expression may make an equal object on each render. Logging that would render again.
        if (text === last) return;
        last = text;
        // A log on the page writes a signal, which a template may not do while it renders.
        queueMicrotask(() => log({ label, text, empty: isEmpty(value) }));
      };
    },
  };
}

/** Turns tracing on for the app, route or component whose providers hold it. */
export function provideBindingTracer(): Provider {
  return decorate(BindingWatcher, withTracing, () => new BindingWatcher());
}
