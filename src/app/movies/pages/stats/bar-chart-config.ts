import { ActiveElement, ChartConfiguration, Scale } from 'chart.js';
import { Palette } from './chart-palette';
import { ChartContent } from './charts';
import { countLabels } from './count-labels';

export interface ChartBar {
  readonly label: string;
  readonly tick: string;
  readonly count: number;
  /** The count in words. */
  readonly amount: string;
}

const FONT_SIZE = 12;
const LONGEST_NAME = 80;
const TICK_PADDING = 12;

/** The width of the names beside a sideways chart. Chart.js would crop a long one at its start. */
function nameRoom({ chart }: Scale): number {
  return Math.min(chart.width * 0.52, 170);
}

function shortened(name: string, scale: Scale, font: string): string {
  const { ctx } = scale;
  const letters = [...name].slice(0, LONGEST_NAME);
  let text = letters.join('');
  ctx.font = font;
  while (letters.length && ctx.measureText(text).width > nameRoom(scale) - TICK_PADDING) {
    letters.pop();
    text = `${letters.join('')}…`;
  }
  return text;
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
  const canvasFont = `${FONT_SIZE}px ${palette.font}`;
  const counts = bars.map(({ count }) => count);
  const filled = (active: ActiveElement[]): ActiveElement | undefined =>
    active.find(({ index }) => bars[index].count > 0);

  return {
    type: 'bar',
    data: {
      labels: bars.map(({ tick }) => tick),
      datasets: [
        {
          // Null draws nothing, while the smallest real count still gets a sliver.
          data: counts.map((count) => count || null),
          minBarLength: 2,
          backgroundColor: palette.accent,
          hoverBackgroundColor: palette.ink,
          borderRadius: 3,
          maxBarThickness: 56,
          categoryPercentage: 0.85,
        },
      ],
    },
    plugins: [countLabels(counts, canvasFont, palette.ink)],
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
        [valueAxis]: { display: false, max: Math.max(...counts) },
        [indexAxis]: {
          afterFit: (scale: Scale) => {
            if (!isUpright) scale.width = nameRoom(scale);
          },
          grid: { display: false },
          border: { color: palette.line },
          ticks: {
            color: palette.muted,
            font,
            autoSkip: isUpright,
            callback(this: Scale, _: unknown, index: number): string {
              const { tick } = bars[index];
              return isUpright ? tick : shortened(tick, this, canvasFont);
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
