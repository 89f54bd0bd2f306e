import { ActiveElement, ChartConfiguration, Plugin, Scale } from 'chart.js';
import { truncate } from 'lodash-es';
import { Palette } from './chart-palette';
import { ChartContent } from './charts';

export interface ChartBar {
  readonly label: string;
  readonly tick: string;
  readonly count: number;
  /** The count in words. */
  readonly amount: string;
}

const FONT_SIZE = 12;
const GAP = 5;
/** Chart.js gives names at most half the width, and would crop a longer one at its start. */
const CHART_WIDTH_PER_LETTER = 17;

/** Writes each count at the end of its bar, in place of a value axis and its grid. */
function countLabels(
  bars: readonly ChartBar[],
  isUpright: boolean,
  palette: Palette,
): Plugin<'bar'> {
  return {
    id: 'countLabels',
    afterDatasetsDraw: (chart) => {
      const { ctx, chartArea } = chart;
      ctx.save();
      ctx.font = `${FONT_SIZE}px ${palette.font}`;
      ctx.fillStyle = palette.ink;
      ctx.textAlign = isUpright ? 'center' : 'left';
      ctx.textBaseline = isUpright ? 'alphabetic' : 'middle';
      const room = isUpright ? chartArea.width / bars.length : Infinity;
      const fits = (texts: string[]): boolean =>
        texts.every((text) => ctx.measureText(text).width < room);
      // Where even "12K" would collide with its neighbour, the tooltip and the table remain.
      const texts = (['standard', 'compact'] as const)
        .map((notation) => bars.map(({ count }) => count.toLocaleString('en', { notation })))
        .find(fits);
      chart.getDatasetMeta(0).data.forEach(({ x, y }, index) => {
        if (!texts || !bars[index].count) return;
        ctx.fillText(texts[index], isUpright ? x : x + GAP, isUpright ? y - GAP : y);
      });
      ctx.restore();
    },
  };
}

export function barChartConfig(
  bars: readonly ChartBar[],
  direction: ChartContent['direction'],
  palette: Palette,
  pick: (index: number) => void,
): ChartConfiguration<'bar'> {
  const isUpright = direction === 'upright';
  const [indexAxis, valueAxis] = isUpright ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const font = { family: palette.font, size: FONT_SIZE };
  const filled = (active: ActiveElement[]): ActiveElement | undefined =>
    active.find(({ index }) => bars[index].count > 0);

  return {
    type: 'bar',
    data: {
      labels: bars.map(({ tick }) => tick),
      datasets: [
        {
          // Null draws nothing, while the smallest real count still gets a sliver.
          data: bars.map(({ count }) => count || null),
          minBarLength: 2,
          backgroundColor: palette.accent,
          hoverBackgroundColor: palette.ink,
          borderRadius: 3,
          maxBarThickness: 56,
          categoryPercentage: 0.85,
        },
      ],
    },
    plugins: [countLabels(bars, isUpright, palette)],
    options: {
      indexAxis,
      animation: false,
      maintainAspectRatio: false,
      layout: { padding: isUpright ? { top: 20 } : { right: 52 } },
      // The whole lane of a bar is its target, so that a short one is as easy to hit as a long one.
      interaction: { mode: 'index', axis: indexAxis, intersect: false },
      onHover: (_, active, { canvas }) => (canvas.style.cursor = filled(active) ? 'pointer' : ''),
      onClick: (_, active) => {
        const bar = filled(active);
        if (bar) pick(bar.index);
      },
      scales: {
        [valueAxis]: { display: false, max: Math.max(...bars.map(({ count }) => count)) },
        [indexAxis]: {
          grid: { display: false },
          border: { color: palette.line },
          ticks: {
            color: palette.muted,
            font,
            autoSkip: isUpright,
            callback(this: Scale, _: unknown, index: number): string {
              const length = Math.floor(this.chart.width / CHART_WIDTH_PER_LETTER);
              return truncate(bars[index].tick, { length, omission: '…' });
            },
          },
        },
      },
      plugins: {
        tooltip: {
          displayColors: false,
          backgroundColor: palette.ink,
          titleColor: palette.surface,
          bodyColor: palette.surface,
          titleFont: font,
          bodyFont: font,
          callbacks: {
            title: (items) => items.map(({ dataIndex }) => bars[dataIndex].label),
            label: ({ dataIndex }) => bars[dataIndex].amount,
          },
        },
      },
    },
  };
}
