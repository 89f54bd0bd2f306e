import { CalendarDate } from '../../domain/calendar-date';
import { filled } from '../../domain/lookup/fill';
import { Film } from '../../domain/lookup/film';
import { withoutLookedUp } from '../../domain/lookup/provenance';
import { MovieRecord } from '../../domain/movie';
import { MovieDraft, namesIn, unshownOf } from './movie-draft';

/** The facts that the user typed, without those that an earlier choice of film filled in. */
export function ownPartOf(draft: MovieDraft): MovieRecord {
  const { kind, released, length } = draft;
  return withoutLookedUp({
    ...draft.unshown,
    ...{ id: '', title: draft.title.trim(), originalTitle: draft.originalTitle.trim() },
    ...{ kind, released, length },
    directors: namesIn(draft.directors),
    genres: namesIn(draft.genres),
  });
}

/** Fills the blanks. The title is replaced too, as what was typed was only a search. */
export function withFilm(draft: MovieDraft, film: Film, today: CalendarDate): MovieDraft {
  const kind = draft.kind === 'movie' && film.form !== 'film' ? film.form : draft.kind;
  const own = { ...ownPartOf(draft), title: film.title, kind, lookedUp: null };
  const movie = filled(own, film, today);
  return {
    ...draft,
    title: film.title,
    kind,
    originalTitle: movie.originalTitle ?? '',
    released: movie.released ?? null,
    length: movie.length ?? null,
    directors: { names: movie.directors ?? [], typed: '' },
    genres: { names: movie.genres ?? [], typed: '' },
    unshown: unshownOf(movie),
  };
}
