import {
  afterRenderEffect,
  Component,
  ElementRef,
  inject,
  input,
  output,
  viewChild,
} from '@angular/core';
import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js';
import { barChartConfig, ChartBar } from './bar-chart-config';
import { ChartPalette } from './chart-palette';
import { ChartContent } from './charts';

// Only the parts in use, which leaves the rest of Chart.js out of the bundle.
Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip);

/** Draws bars with Chart.js. Use it in a `@defer` block, so that the figures need not wait for it. */
@Component({
  selector: 'app-bar-chart',
  template: '<canvas #canvas role="img" [attr.aria-label]="description()"></canvas>',
  styles: `
    :host {
      position: relative;
      display: block;
      height: 100%;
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

  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly palette = inject(ChartPalette);

  constructor() {
    afterRenderEffect((onCleanup) => {
      const chart = new Chart(
        this.canvas().nativeElement,
        barChartConfig(this.bars(), this.direction(), this.palette.current(), (index) =>
          this.pick.emit(index),
        ),
      );
      onCleanup(() => chart.destroy());
    });
  }
}
