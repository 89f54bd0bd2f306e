import { countOf } from '../../domain/count-of';
import { TimeWatched } from '../../domain/statistics/diary';
import { Statistics, YearInReview } from '../../domain/statistics/statistics';
import { Bar } from '../../domain/statistics/tally';
import { Summary } from '@kit/small-classes/calculator';

/** A figure in words. */
export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly note?: string;
  readonly isName?: boolean;
}

const UNKNOWN = 'Unknown';

function show(value: number, maximumFractionDigits = 0): string {
  return value.toLocaleString('en', { maximumFractionDigits });
}

function hoursOf({ hours, unknown }: TimeWatched): Figure {
  return {
    label: 'Hours watched',
    value: hours === null ? UNKNOWN : show(hours, hours < 100 ? 1 : 0),
    note: unknown ? `${countOf(unknown, 'movie')} with no length left out` : undefined,
    isName: hours === null,
  };
}

export function totalsOf(stats: Statistics): Figure[] {
  const { total, watched, viewings, watchlist, liked, time, genres, directors } = stats;
  const movies = { label: 'Movies', value: show(total) };
  const seen = { label: 'Watched', value: show(watched) };
  // Before anything is marked, a row of zeros would say nothing about the collection.
  if (watched + viewings + watchlist + liked === 0) {
    return [
      movies,
      { label: 'Directors', value: show(directors.distinct) },
      { label: 'Genres', value: show(genres.distinct) },
      seen,
      hoursOf(time),
    ];
  }
  return [
    movies,
    seen,
    { label: 'Viewings', value: show(viewings) },
    hoursOf(time),
    { label: 'Watchlist', value: show(watchlist) },
    { label: 'Liked', value: show(liked) },
  ];
}

export function ratingFigures({ count, figures }: Summary, best: number): Figure[] {
  if (!figures) return [];
  return [
    { label: 'Average', value: figures.average.toFixed(2), note: `out of ${best}` },
    { label: 'Grade', value: figures.letter, note: 'A from 90%, D from 60%' },
    { label: 'Lowest', value: show(figures.lowest, 2) },
    { label: 'Highest', value: show(figures.highest, 2) },
    { label: 'Rated', value: show(count), note: count === 1 ? 'movie' : 'movies' },
  ];
}

function favourite(label: string, bar: Bar | undefined): Figure {
  return {
    label,
    value: bar?.value ?? UNKNOWN,
    note: bar && countOf(bar.count, 'movie'),
    isName: true,
  };
}

export function yearFigures(review: YearInReview): Figure[] {
  const { count, figures } = review.summary;
  return [
    {
      label: 'Viewings',
      value: show(review.viewings),
      note: countOf(review.rewatches, 'rewatch', 'rewatches'),
    },
    { label: 'Movies', value: show(review.movies) },
    hoursOf(review.time),
    figures
      ? {
          label: 'Average',
          value: figures.average.toFixed(2),
          note: `from ${countOf(count, 'rating')}`,
        }
      : { label: 'Average', value: 'Not rated', isName: true },
    favourite('Top genre', review.topGenre),
    favourite('Top director', review.topDirector),
  ];
}
