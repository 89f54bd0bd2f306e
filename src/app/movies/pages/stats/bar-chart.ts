import {
  afterRenderEffect,
  Component,
  ElementRef,
  inject,
  input,
  output,
  PendingTasks,
  signal,
  viewChild,
} from '@angular/core';
import type { Chart } from 'chart.js';
import { barChartConfig, ChartBar } from './bar-chart-config';
import { ChartPalette } from './chart-palette';
import { ChartContent } from './charts';

/** Draws bars with Chart.js, which comes by `import()` so that the figures need not wait for it. */
@Component({
  selector: 'app-bar-chart',
  template: `
    @if (library() === 'loading') {
      <div class="pending"></div>
    } @else if (library() === 'failed') {
      <p class="notice">The chart could not be loaded. Its figures are in the table below.</p>
    } @else {
      <canvas #canvas role="img" [attr.aria-label]="description()"></canvas>
    }
  `,
  styles: `
    :host {
      position: relative;
      display: block;
      height: 100%;
    }

    .pending {
      height: 100%;
      border-radius: var(--radius);
      background: var(--sunken);
    }

    canvas {
      position: absolute;
    }
  `,
})
export class BarChart {
  readonly bars = input.required<readonly ChartBar[]>();
  readonly direction = input.required<ChartContent['direction']>();
  readonly description = input.required<string>();
  /** The index of a bar that was clicked. */
  readonly pick = output<number>();

  protected readonly library = signal<typeof Chart | 'loading' | 'failed'>('loading');
  private readonly canvas = viewChild<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly palette = inject(ChartPalette);

  constructor() {
    const tasks = inject(PendingTasks);
    import('./chart-library')
      .then(
        ({ Chart }) => this.library.set(Chart),
        () => this.library.set('failed'),
      )
      .finally(tasks.add());
    afterRenderEffect((onCleanup) => {
      const [Chart, canvas] = [this.library(), this.canvas()];
      if (typeof Chart === 'string' || !canvas) return;
      const config = barChartConfig(
        this.bars(),
        this.direction(),
        this.palette.current(),
        (index) => this.pick.emit(index),
      );
      let chart: Chart | undefined;
      const finish = tasks.add();
      // A task for each chart: a page's charts together would hold it up.
      const timer = setTimeout(() => {
        finish();
        chart = new Chart(canvas.nativeElement, config);
      });
      onCleanup(() => {
        clearTimeout(timer);
        finish();
        chart?.destroy();
      });
    });
  }
}
