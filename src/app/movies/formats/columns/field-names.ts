import { Field } from './fields';

/** Where two columns could be one field, the earlier name wins. */
export const NAMES: Partial<Record<Field, string>> = {
  title:
    'title, primary title, episode title, episode name, movie title, film title, movie name, film name, english title, titel, ' +
    'filmtitel, titre, título, titolo, tytuł, tytuł polski, название, タイトル, 片名, 제목, movie, film, movies, films, ' +
    'titles, película, filme, фильм, 电影, 映画, series title, title name, 标题, 电影名, русское название, name, nom, ' +
    'nombre, nome, file name, file, path, file path',
  originalTitle:
    'original title, original name, originaltitel, titre original, título original, titolo originale, ' +
    'tytuł oryginalny, оригинальное название, 原名, 原題',
  otherTitle: 'aka, also known as, alias',
  released:
    'year, release year, year released, released year, year of release, start year, movie year, film year, ' +
    'title year, production year, yr, jahr, erscheinungsjahr, année, año, anno, ano, jaar, år, rok, год, 年, ' +
    '年份, released, release, release date, date released, premiere, date de sortie, first air date, ' +
    'rok produkcji, год выпуска, 上映日期, premiere date, premiered, originally available at',
  kind: 'kind, title type, media type, item type, content type, series type, type, typ, tipo, тип',
  show: 'series name, show title, show name, grandparent title, series title, show, series',
  season: 'season, season number, parent index number, staffel, saison, temporada',
  episode: 'episode, episode number, index number, folge, episodio',
  genres:
    'genres, genre, major genre, género, géneros, genere, generi, gatunek, жанр, ジャンル, category, categories',
  directors:
    'directors, director, directed by, director name, dir, regie, regisseur, réalisateur, réalisation, ' +
    'regista, regia, dirección, diretor, reżyser, режиссёр, 監督, 导演',
  length:
    'runtime, runtime mins, runtime min, runtime minutes, running time, running time min, length, ' +
    'length min, length minutes, duration, duration min, duration minutes, minutes, mins, min, laufzeit, ' +
    'länge, dauer, durée, duración, durata, duração, speelduur, длительность',
  rating:
    'my rating, your rating, you rated, my score, your score, personal rating, own rating, meine bewertung, ' +
    'ma note, mi nota, user rating, rating, rating10, stars, star rating, score, bewertung, wertung, sterne, puntuación, ' +
    'valoración, calificación, voto, nota, betyg, ocena, оценка, 評価, 评分, рейтинг, grade, rated, note',
  ratedOn:
    'date rated, rated on, rated at, rating date, rated date, дата оценки, data oceny, 打分日期',
  publicRating:
    'public rating, imdb rating, imdb score, average rating, avg rating, vote average, tmdb rating, ' +
    'tmdb score, community rating, audience rating, metascore, tomatometer, average, imdb',
  watched:
    'watched, watched on, watched date, date watched, watch date, watched at, last watched, last watched at, ' +
    'first watched, when watched, seen, seen on, seen it, date seen, viewed, viewed on, date viewed, viewing date, ' +
    'viewings, status, watch status, watched status, gesehen, gesehen am, vu, vu le, visto, vista, visto el, gezien, ' +
    'played, checked, finished, completed, state, list status, my status, estado, statut, статус, 状态, ' +
    'дата просмотра, data obejrzenia, 观看日期, 鑑賞日, ' +
    'date, datum, fecha, data, дата, when',
  plays: 'plays, play count, view count, watch count, times watched, times seen, times viewed',
  rewatch: 'rewatch, rewatched',
  review: 'review, my review, mini review, kritik, critique, reseña',
  watchlist: 'watchlist, on watchlist, in watchlist, to watch, want to watch, merkliste',
  liked:
    'liked, like, favourite, favorite, fav, fave, loved, favorit, favori, favorito, favorita, ' +
    'is favorite, is favourite, ulubione, избранное',
  tags: 'tags, tag, labels, keywords',
  lists: 'lists, list, list name',
  notes:
    'notes, note, my notes, comments, comment, remarks, thoughts, notizen, kommentar, bemerkung, ' +
    'commentaire, notas, comentarios, memo, комментарий, 短评',
  imdb: 'imdb id, const, tconst, ids imdb, imdb, imdb url, imdb link, imdb title id',
  tmdb: 'tmdb id, ids tmdb, tmdb',
  letterboxd: 'letterboxd uri, letterboxd url, letterboxd id, ids letterboxd',
  trakt: 'trakt id, ids trakt',
  movielens: 'movielens id, ids movielens',
  otherId: 'id, guid, uuid, rating key, url, uri, link, slug',
  profile: 'profile name, profile, user name, user, friendly name, watched by',
};

const SCORE =
  '(rating|score|vote|stars|grade|bewertung|wertung|note|ocena|nota|voto|оценка|реитинг|评分)';
const CROWD =
  '(audience|critics?|community|global|public|average|avg|mean|site|overall|weighted|members?|imdb|tmdb|' +
  'trakt|letterboxd|kinopoisk|kp|douban|filmweb|rottentomatoes|rt|meta(critic)?|среднии|кинопоиска?|豆瓣)';
const MINE =
  '(my|mine|your|own|our|personal|meine?|eigene|ma|mi|tu|mio|minha|mijn|moja|twoja|моя|我的|个人)';

/** A heading's key that says whose rating it is: the writer's, beyond doubt. */
export const MY_RATING = new RegExp(
  `^(${MINE}\\p{L}*${SCORE}|${SCORE}${MINE}|yourated|mine)\\d*$`,
  'u',
);
/** Programs mean their one user by this, and sites all of theirs. */
export const USER_RATING = new RegExp(`^user(data)?${SCORE}`, 'u');

/** For the keys that `NAMES` lacks. The first that matches counts. */
export const PATTERNS: readonly [Field, RegExp][] = [
  ['rating', MY_RATING],
  ['rating', new RegExp(`^user(data)?${SCORE}\\d*$`, 'u')],
  ['publicRating', new RegExp(`^(${CROWD}+(user)?${SCORE}|${SCORE}s?${CROWD})$`, 'u')],
  [
    'length',
    /^(runtime|runningtime|duration|length)(in)?(ms|millis|(milli)?sec(ond)?s?|s|ticks|h|hours|min(ute)?s?)$/,
  ],
  [
    'watched',
    /^(date|time|my)?(last|first)?(watch|view|play|seen|finish|complet)(ed|ing)?(at|on|date|time|datetime|timestamp|ts)(utc|ms|unix)?$/,
  ],
  ['watched', /^(is|has|date|last|datelast|first)(watched|viewed|played|seen|finished|completed)$/],
  [
    'otherTitle',
    /^(?!sub|job|list|sort|show|series|season|episode|parent|grandparent|section|library|collection|review)\p{L}+(title|titel)\d?$|^(title|titel|titre|titulo|titolo|tytu[lł]|название)(?!type|id|sub|sort|url|count|year|card)[\p{L}\d]+$|название$/u,
  ],
  [
    'otherId',
    /^(film|movie|media|item|title|subject|content|simkl|tvdb|kinopoisk|kp|douban|filmweb|mal|anilist)(id|key|url|link)$/,
  ],
];
