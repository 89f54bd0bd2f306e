import { keyOf, tidy } from '../cells/text';
import { Field, Meaning } from './fields';

/** Where two columns could be one field, the earlier name wins. */
const NAMES: Partial<Record<Field, string>> = {
  title:
    'title, primary title, movie title, film title, movie name, film name, english title, titel, ' +
    'filmtitel, titre, título, titolo, tytuł, название, タイトル, 片名, 제목, movie, film, movies, films, ' +
    'titles, película, filme, фильм, 电影, 映画, series title, name, nom, nombre, nome',
  originalTitle:
    'original title, original name, originaltitel, titre original, título original, titolo originale',
  released:
    'year, release year, year released, released year, year of release, start year, movie year, film year, ' +
    'title year, production year, yr, jahr, erscheinungsjahr, année, año, anno, ano, jaar, år, rok, год, 年, ' +
    '年份, released, release, release date, date released, premiere, date de sortie, first air date',
  kind: 'kind, title type, media type, type, typ, tipo',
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
    'ma note, mi nota, rating, rating10, stars, star rating, score, bewertung, wertung, sterne, puntuación, ' +
    'valoración, calificación, voto, nota, betyg, ocena, оценка, 評価, 评分, user rating, grade, rated, note',
  ratedOn: 'date rated, rated on, rated at, rating date, rated date',
  publicRating:
    'public rating, imdb rating, imdb score, average rating, avg rating, vote average, tmdb rating, ' +
    'tmdb score, community rating, average, imdb',
  watched:
    'watched, watched on, watched date, date watched, watch date, watched at, last watched, last watched at, ' +
    'first watched, when watched, seen, seen on, seen it, date seen, viewed, viewed on, date viewed, viewing date, ' +
    'viewings, status, watch status, gesehen, gesehen am, vu, vu le, visto, vista, visto el, gezien, ' +
    'date, datum, fecha, data, дата, when',
  rewatch: 'rewatch, rewatched',
  review: 'review, my review, mini review, kritik, critique, reseña',
  watchlist: 'watchlist, on watchlist, in watchlist, to watch, want to watch, merkliste',
  liked: 'liked, like, favourite, favorite, fav, fave, loved, favorit, favori, favorito, favorita',
  tags: 'tags, tag, labels, keywords',
  lists: 'lists, list',
  notes:
    'notes, note, my notes, comments, comment, remarks, thoughts, notizen, kommentar, bemerkung, ' +
    'commentaire, notas, comentarios',
  imdb: 'imdb id, const, tconst, ids imdb, imdb, imdb url, imdb link, imdb title id',
  tmdb: 'tmdb id, ids tmdb, tmdb',
  letterboxd: 'letterboxd uri, letterboxd url, letterboxd id, ids letterboxd',
  trakt: 'trakt id, ids trakt',
  movielens: 'movielens id, ids movielens',
};

export interface Suggestion {
  readonly field: Field;
  /** Lower is surer. */
  readonly rank: number;
}

const BY_KEY = new Map<string, Suggestion[]>();
for (const [field, names] of Object.entries(NAMES) as [Field, string][]) {
  names.split(', ').forEach((name, rank) => {
    const key = keyOf(name);
    BY_KEY.set(key, [...(BY_KEY.get(key) ?? []), { field, rank }]);
  });
}

/** A unit or scale after the name, as in "Length (h)" or "Rating /10". "Film (1965)" is a title. */
const SUFFIX = /\s*([([](?!\d{4}).*[)\]]|(\/|out of |[01] ?- ?)\d+|in \p{L}+|%)\s*$/iu;
const FORMAT = /\d|^[dmyjta]+([-/. ][dmyjta]+)*$/i;
const OF_SOMETHING_ELSE =
  /^year\W+(watch|seen|view|bought|purchas|added)|^(rating|score)\W+(rotten|rt\b|meta|critic|mpaa|age\b)/i;
const NUMBERED = /^(genre|director|tag|list|note)[ _]?\d$/i;
const LONGEST_HEADING = 60;

export function headingKey(heading: string): string {
  return keyOf(tidy(heading));
}

/** What a name such as "To watch" says of the movies that it stands for. */
export function meaningOfName(name: string): Meaning | undefined {
  const key = headingKey(name);
  if (key === 'watchlist' || key === 'towatch') return 'watchlist';
  return key === 'watched' || key === 'seen' ? 'watched' : undefined;
}

/** The same for the one heading above a list of titles. */
export function meaningOfCaption(headings: readonly string[]): Meaning | undefined {
  return headings.length === 1 ? meaningOfName(headings[0]) : undefined;
}

/** A date that does not say of what. */
export function isBareDate(heading: string): boolean {
  return /^(dat[ea]|datum|fecha)$/.test(headingKey(heading.replace(SUFFIX, '')));
}

/** The fields that a heading may mean. */
export function suggestFields(heading: string): readonly Suggestion[] {
  if (heading.length > LONGEST_HEADING) return [];
  const text = tidy(heading);
  const exact = BY_KEY.get(keyOf(text));
  if (exact) return exact;
  // Whose rating it is can stand in the brackets, too.
  if (/^(rating|score)\W+(imdb|tmdb|average)/i.test(text))
    return [{ field: 'publicRating', rank: 50 }];
  const qualifier = /[([](.*)[)\]]$/.exec(text)?.[1] ?? '';
  const turned = qualifier && BY_KEY.get(keyOf(qualifier + text.replace(SUFFIX, '')));
  if (turned) return turned;
  const isWord = /\p{L}/u.test(qualifier) && !FORMAT.test(qualifier);
  if (isWord && (isBareDate(text) || OF_SOMETHING_ELSE.test(text))) return [];
  const stem =
    BY_KEY.get(
      keyOf(
        text
          .replace(NUMBERED, '$1')
          .replace(SUFFIX, '')
          .replace(/^(movie|film)\./i, ''),
      ),
    ) ?? [];
  return stem.map(({ field, rank }) => ({ field, rank: rank + (isWord ? 50 : 0.5) }));
}
