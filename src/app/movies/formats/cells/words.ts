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
    'minissérie de televisão, сериал, serial, tv shows, shows, 电视剧',
  episode:
    'episode, tv episode, episodio, episodio tv, episodio de tv, épisode télévisé, épisode tv, folge, ' +
    'fernsehepisode, tv-folge, episodes, odcinek, эпизод, серия',
  other:
    'other, tv special, special, video game, music video, podcast series, podcast episode, tv pilot, ' +
    'videospiel, jeu vidéo, videojuego, videogioco, fernsehspecial, especial de tv, speciale tv, ' +
    'game, board game, manga, comic, book, audiobook, podcast, music, audio, track, album, photo',
});

/** What a media server plays before or beside a movie. */
export const isPromotion = (kind: string): boolean =>
  /^(trailers?|teasers?|clips?|previews?|promos?|featurettes?)$/i.test(kind);

const answerOf = vocabulary({
  yes: 'yes, y, true, t, 1, x, ja, j, oui, sí, sim, wahr, vrai, verdadero, vero, да, tak, 是, はい, checked, ✓, ✔, ✅, ☑, ♥, ❤, 👍',
  no: 'no, n, false, f, 0, nein, nee, non, não, falsch, faux, falso, нет, nie, 否, いいえ, unchecked, not yet, -, –, ✗, ✘, ❌, ☐, 👎',
});

export function parseFlag(text: string): boolean | undefined {
  // Only a bare 0 or 1 is an answer: the key of "-1" or "0." would be the same.
  if (/\d/.test(text) && !/^[01]([.,]0+)?$/.test(text)) return undefined;
  const answer = answerOf(text.replace(/[.,]0+$/, ''));
  return answer && answer === 'yes';
}

/** A movie that was `started` is neither watched nor planned. */
export const parseStatus = vocabulary({
  watched:
    'watched, seen, viewed, played, completed, complete, finished, done, rewatched, rewatching, ' +
    'repeating, already watched, gesehen, fertig, erledigt, terminé, vu, visto, vista, assistido, gezien, obejrzane, ' +
    'obejrzany, просмотрено, просмотрен, 看过, 已看, 視聴済み',
  watchlist:
    'watchlist, on watchlist, to watch, want to watch, plan to watch, planned, planning, plan, ptw, ' +
    'to see, want to see, want, wishlist, backlog, queue, queued, to do, up next, watch later, ' +
    'pending, à voir, geplant, merkliste, pendiente, por ver, da vedere, quero ver, ' +
    'chcę zobaczyć, do obejrzenia, буду смотреть, 想看, 観たい',
  unwatched:
    'unwatched, not watched, unseen, not seen, unplayed, not started, never, not interested, ' +
    'not interesting, ungesehen, nicht gesehen, pas vu, no visto',
  started:
    'watching, currently watching, in progress, started, current, paused, on hold, hold, dropped, ' +
    'abandoned, dnf, did not finish, unfinished, abgebrochen, en cours, viendo, смотрю, 在看',
});

/** What people type where they know nothing. It must not become a genre or a director. */
export const isPlaceholder = (text: string): boolean =>
  /^(n\/a|#n\/a|na|null|nan|none|unknown|[-–—?]+|#[a-z/0]+[!?])$/i.test(text);
