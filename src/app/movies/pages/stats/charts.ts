import { formatDate } from '../../domain/calendar-date';
import { countOf } from '../../domain/count-of';
import { FILTERS } from '../../domain/query/filters';
import { Breakdown, Ranking } from '../../domain/statistics/breakdowns';
import { Dimension, lengthsOf } from '../../domain/statistics/narrow-query';
import { Statistics, YearInReview } from '../../domain/statistics/statistics';
import { Bar } from '../../domain/statistics/tally';

export type RatingSource = 'rating' | 'publicRating';

/** A chart in words and numbers, from which both its picture and its table are made. */
export interface ChartContent {
  readonly title: string;
  /** Heads the table's first column. */
  readonly subject: string;
  readonly dimension: Dimension;
  readonly unit: 'movie' | 'viewing';
  readonly direction: 'upright' | 'sideways';
  readonly bars: readonly Bar[];
  readonly labelOf: (value: string) => string;
  /** A shorter label, for the axis. */
  readonly tickOf?: (value: string) => string;
  /** What was left out. */
  readonly note: string;
}

const OF_MOVIES = { unit: 'movie', direction: 'upright' } as const;
const OF_VIEWINGS = { unit: 'viewing', direction: 'upright', dimension: 'viewed' } as const;

function contentOf(
  { bars, unknown }: Breakdown,
  lack: string,
  unit = 'movie',
): Pick<ChartContent, 'bars' | 'note'> {
  return { bars, note: unknown ? `${countOf(unknown, unit)} with no ${lack} left out.` : '' };
}

export function ratingChart(source: RatingSource, histogram: Breakdown): ChartContent {
  const isOwn = source === 'rating';
  return {
    ...OF_MOVIES,
    ...contentOf(histogram, isOwn ? 'rating of yours' : 'public rating'),
    title: isOwn ? 'Movies by your rating' : 'Movies by public rating',
    subject: isOwn ? 'Your rating' : 'Public rating',
    dimension: source,
    labelOf: FILTERS[source].show,
    tickOf: (value) => (isOwn ? value.replace(/0?\.5/, '½') : value),
  };
}

function rankingChart(
  title: string,
  dimension: 'genre' | 'director',
  ranking: Ranking,
): ChartContent {
  const { bars, note } = contentOf(ranking, dimension);
  const cut = `The top ${bars.length} of ${countOf(ranking.distinct, dimension)}. `;
  return {
    title,
    subject: dimension === 'genre' ? 'Genre' : 'Director',
    dimension,
    unit: 'movie',
    direction: 'sideways',
    bars,
    labelOf: String,
    note: (bars.length < ranking.distinct ? cut : '') + note,
  };
}

function lengthTick(value: string): string {
  const { min, max } = lengthsOf(value);
  if (max === null) return `${min}+`;
  return min ? `${min}–${max}` : `<${max + 1}`;
}

export function collectionCharts({
  decades,
  lengths,
  genres,
  directors,
}: Statistics): ChartContent[] {
  return [
    {
      ...OF_MOVIES,
      ...contentOf(decades, 'year'),
      title: 'Movies by decade',
      subject: 'Decade',
      dimension: 'decade',
      labelOf: FILTERS.decade.show,
    },
    {
      ...OF_MOVIES,
      ...contentOf(lengths, 'length'),
      title: 'Movies by length in minutes',
      subject: 'Length',
      dimension: 'length',
      labelOf: (value) => `${lengthTick(value)} min`,
      tickOf: lengthTick,
    },
    rankingChart('Movies by genre', 'genre', genres),
    rankingChart('Top directors', 'director', directors),
  ];
}

export function yearsChart(years: Breakdown): ChartContent {
  return {
    ...OF_VIEWINGS,
    ...contentOf(years, 'date', 'viewing'),
    title: 'Viewings per year',
    subject: 'Year',
    labelOf: String,
  };
}

export function monthsChart({ months, year }: YearInReview, undated: number): ChartContent {
  return {
    ...OF_VIEWINGS,
    ...contentOf({ bars: months, unknown: undated }, 'date', 'viewing'),
    title: `Viewings per month in ${year}`,
    subject: 'Month',
    labelOf: formatDate,
    tickOf: (month) => formatDate(month).slice(0, 3),
  };
}
