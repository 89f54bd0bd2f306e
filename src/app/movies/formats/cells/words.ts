import { Kind } from '../../domain/movie-parts';
import { vocabulary } from './text';

export const parseKind = vocabulary<Kind>({
  movie:
    'movie, movies, film, films, feature, feature film, tv movie, video, documentary, spielfilm, ' +
    'fernsehfilm, tv-film, téléfilm, vidéo, long métrage, película, película de tv, película para tv, ' +
    'film tv, film per la tv, filme, filme para tv, filme de tv, фильм, 映画, 电影',
  short:
    'short, short film, tv short, kurzfilm, tv-kurzfilm, corto, corto tv, corto de tv, cortometraje, ' +
    'cortometraggio, court métrage, curta, curta-metragem',
  series:
    'series, tv, show, tv show, tv series, mini-series, tv mini series, limited series, season, serie, ' +
    'serie tv, serie de tv, série télévisée, tv-serie, fernsehserie, miniserie, miniserie tv, ' +
    'miniserie de tv, mini-série télévisée, tv-miniserie, minissérie, minissérie de tv, ' +
    'minissérie de televisão, сериал',
  episode:
    'episode, tv episode, episodio, episodio tv, episodio de tv, épisode télévisé, épisode tv, folge, ' +
    'fernsehepisode, tv-folge',
  other:
    'other, tv special, special, video game, music video, podcast series, podcast episode, tv pilot, ' +
    'videospiel, jeu vidéo, videojuego, videogioco, fernsehspecial, especial de tv, speciale tv',
});

const answerOf = vocabulary({
  yes: 'yes, y, true, t, 1, x, ja, j, oui, sí, sim, wahr, vrai, verdadero, vero, да, ✓, ✔, ✅, ☑, ♥, ❤, 👍',
  no: 'no, n, false, f, 0, nein, nee, non, não, falsch, faux, falso, нет, not yet, -, –, ✗, ✘, ❌, ☐, 👎',
});

export function parseFlag(text: string): boolean | undefined {
  // Only a bare 0 or 1 is an answer: the key of "-1" or "0." would be the same.
  if (/\d/.test(text) && !/^[01]([.,]0+)?$/.test(text)) return undefined;
  const answer = answerOf(text.replace(/[.,]0+$/, ''));
  return answer && answer === 'yes';
}

export const parseStatus = vocabulary({
  watched: 'watched, seen, completed, finished, done, rewatched, gesehen, vu, visto, vista',
  watchlist:
    'watchlist, to watch, want to watch, plan to watch, planned, to see, want to see, à voir',
  unwatched: 'unwatched, not watched, unseen, not seen, not started, ungesehen',
});

/** What people type where they know nothing. It must not become a genre or a director. */
export const isPlaceholder = (text: string): boolean =>
  /^(n\/a|#n\/a|na|null|nan|none|unknown|[-–—?]+|#[a-z/0]+[!?])$/i.test(text);
