import { isEqual, pick, union } from 'lodash-es';
import { CalendarDate } from '../../domain/calendar-date';
import { Movie, MovieRecord } from '../../domain/movie';
import { Kind } from '../../domain/movie-parts';
import { fromViewingDraft, toViewingDraft, ViewingDraft } from '../../widgets/viewing-draft';

/** Text that is typed but not yet a chip is part of the draft, so that Save and Reset see it. */
export interface NamesDraft {
  names: readonly string[];
  typed: string;
}

const UNSHOWN = [
  'ids',
  'description',
  'countries',
  'languages',
  'cast',
  'posterUrl',
  'lookedUp',
] as const;

/** What a search for details fills in besides the form's controls. */
type Unshown = Pick<MovieRecord, (typeof UNSHOWN)[number]>;

export function unshownOf(movie: MovieRecord): Unshown {
  return pick(movie, UNSHOWN);
}

/** A movie as the form's controls hold it. */
export interface MovieDraft {
  title: string;
  originalTitle: string;
  kind: Kind;
  released: number | null;
  length: number | null;
  publicRating: number | null;
  directors: NamesDraft;
  genres: NamesDraft;
  rating: number | null;
  watched: boolean;
  liked: boolean;
  watchlist: boolean;
  tags: NamesDraft;
  lists: NamesDraft;
  notes: string;
  viewings: ViewingDraft[];
  /** A newly chosen picture, or the id of the stored one. */
  poster: Blob | string | null;
  unshown: Unshown;
}

export function toDraft(movie: Movie): MovieDraft {
  return {
    title: movie.title,
    originalTitle: movie.originalTitle ?? '',
    kind: movie.kind,
    released: movie.released,
    length: movie.length,
    publicRating: movie.publicRating,
    directors: { names: movie.directors, typed: '' },
    genres: { names: movie.genres, typed: '' },
    rating: movie.rating,
    watched: movie.watched,
    liked: movie.liked,
    watchlist: movie.watchlist,
    tags: { names: movie.tags, typed: '' },
    lists: { names: movie.lists.map(({ name }) => name), typed: '' },
    notes: movie.notes ?? '',
    viewings: movie.viewings.map(toViewingDraft),
    poster: movie.posterId,
    unshown: unshownOf(movie),
  };
}

export function namesIn({ names, typed }: NamesDraft): readonly string[] {
  return typed.trim() ? union(names, [typed.trim()]) : names;
}

function fieldsOf(draft: MovieDraft): Partial<Movie> {
  const { kind, released, length, publicRating, rating, watched, liked, watchlist } = draft;
  return {
    ...draft.unshown,
    ...{ kind, released, length, publicRating, rating, watched, liked, watchlist },
    title: draft.title.trim(),
    originalTitle: draft.originalTitle.trim() || null,
    directors: namesIn(draft.directors),
    genres: namesIn(draft.genres),
    tags: namesIn(draft.tags),
    lists: namesIn(draft.lists).map((name) => ({ name, position: null })),
    notes: draft.notes.trim() ? draft.notes : null,
    viewings: draft.viewings.map(fromViewingDraft),
  };
}

/**
 * What the user changed since `base`, laid over `target` as plain data. Every other field is
 * `target`'s own, so the form cannot alter what it does not show, or what another tab changed.
 */
export function withChanges(
  target: Movie,
  base: Movie,
  draft: MovieDraft,
  today: CalendarDate,
): object {
  const before: Record<string, unknown> = fieldsOf(toDraft(base));
  const changes: Partial<Movie> = Object.fromEntries(
    Object.entries(fieldsOf(draft)).filter(([field, value]) => !isEqual(value, before[field])),
  );
  if ('rating' in changes) changes.ratedOn = changes.rating === null ? null : today;
  if (changes.lists)
    changes.lists = changes.lists.map((entry) => target.entryIn(entry.name) ?? entry);
  return { ...target.toJSON(), ...changes };
}
