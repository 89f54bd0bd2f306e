import { DestroyRef, DOCUMENT, inject, Service, signal } from '@angular/core';

export interface Palette {
  readonly accent: string;
  readonly ink: string;
  readonly muted: string;
  readonly line: string;
  readonly surface: string;
  readonly font: string;
}

/** The theme's colours as plain values. A canvas cannot read CSS variables, or follow them. */
@Service()
export class ChartPalette {
  private readonly document = inject(DOCUMENT);
  private readonly palette = signal(this.read());

  readonly current = this.palette.asReadonly();

  constructor() {
    const update = (): void => this.palette.set(this.read());
    const system = this.document.defaultView?.matchMedia('(prefers-color-scheme: dark)');
    const setting = new MutationObserver(update);
    system?.addEventListener('change', update);
    setting.observe(this.document.documentElement, { attributeFilter: ['data-theme'] });
    inject(DestroyRef).onDestroy(() => {
      system?.removeEventListener('change', update);
      setting.disconnect();
    });
  }

  private read(): Palette {
    // A token holds `light-dark(…)`, which is resolved only where it is used as a colour.
    const probe = this.document.body.appendChild(this.document.createElement('span'));
    const colourOf = (token: string): string => {
      probe.style.color = `var(--${token})`;
      return getComputedStyle(probe).color;
    };
    const palette = {
      accent: colourOf('accent'),
      ink: colourOf('ink'),
      muted: colourOf('muted'),
      line: colourOf('line'),
      surface: colourOf('surface'),
      font: getComputedStyle(probe).fontFamily,
    };
    probe.remove();
    return palette;
  }
}
