import { Plugin } from 'chart.js';

const GAP = 5;
const FORMATS = [new Intl.NumberFormat('en'), new Intl.NumberFormat('en', { notation: 'compact' })];

/** A Chart.js plugin that writes each count at the end of its bar, in place of a value axis. */
export function countLabels(
  counts: readonly number[],
  font: string,
  colour: string,
): Plugin<'bar'> {
  const spellings = FORMATS.map((format) =>
    counts.map((count) => (count ? format.format(count) : '')),
  );
  return {
    id: 'countLabels',
    afterDatasetsDraw: (chart) => {
      const { ctx, chartArea, options } = chart;
      const isUpright = options.indexAxis === 'x';
      ctx.save();
      ctx.font = font;
      ctx.fillStyle = colour;
      ctx.textAlign = isUpright ? 'center' : 'left';
      ctx.textBaseline = isUpright ? 'alphabetic' : 'middle';

      // Two neighbours each reach half their width into the space between their bars.
      const room = isUpright ? 2 * (chartArea.width / counts.length - GAP / 2) : Infinity;
      const fits = (texts: string[]): boolean =>
        texts.every((text, index) => ctx.measureText(text + (texts[index + 1] ?? '')).width < room);
      // Where even "12K" would collide, the tooltip and the table remain.
      spellings.find(fits)?.forEach((text, index) => {
        const { x, y } = chart.getDatasetMeta(0).data[index];
        ctx.fillText(text, isUpright ? x : x + GAP, isUpright ? y - GAP : y);
      });
      ctx.restore();
    },
  };
}
