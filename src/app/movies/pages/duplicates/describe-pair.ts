import { countOf } from '../../domain/count-of';
import { Doubt } from '../../domain/duplicates/evidence';
import { Pair } from '../../domain/duplicates/find-duplicates';
import { Movie } from '../../domain/movie';
import { ID_SOURCES } from '../../domain/movie-parts';
import { KIND_NAMES } from '../../widgets/kind-names';
import { SITE_NAMES } from '../../widgets/site-names';

const CLUES = {
  title: 'The same title',
  otherTitle: 'Two titles of one movie',
  credits: 'The same director, year and length',
};

const DOUBTS: Readonly<Record<Doubt, string>> = {
  year: 'a year apart',
  noYear: 'and one has no year',
  kind: 'filed as different kinds',
};

export function whyProposed({ clue, doubt }: Pair): string {
  if (clue.on === 'id') return `The same ${SITE_NAMES[clue.site]} id`;
  return doubt ? `${CLUES[clue.on]}, ${DOUBTS[doubt]}` : CLUES[clue.on];
}

export function nameOf({ title, released }: Movie): string {
  return released ? `${title} (${released})` : title;
}

const line = (...parts: (string | number | false | null)[]): string =>
  parts.filter(Boolean).join(' · ');

export function factsOf({ kind, length, directors }: Movie): string {
  return line(KIND_NAMES[kind], length && `${length} min`, directors.join(', '));
}

export function sourcesOf({ ids, sample }: Movie): string {
  const sites = ID_SOURCES.filter((site) => ids[site]).map((site) => SITE_NAMES[site]);
  return line(sample && 'From the sample', ...sites);
}

/** What the user has said of a movie. */
export function holdingsOf(movie: Movie): string {
  const { rating, viewings, lists, tags } = movie;
  const reviews = viewings.filter(({ review }) => review);
  return line(
    rating && countOf(rating, 'star'),
    viewings.length ? countOf(viewings.length, 'viewing') : movie.watched && 'watched',
    reviews.length && countOf(reviews.length, 'review'),
    lists.length && countOf(lists.length, 'list'),
    tags.length && countOf(tags.length, 'tag'),
    !!movie.notes && 'notes',
    movie.liked && 'liked',
    movie.watchlist && 'on the watchlist',
  );
}
