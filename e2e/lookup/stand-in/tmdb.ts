import { KnownFilm, MINUTE, NOVEL, SERIES } from './films';

export const TMDB_KEY = '0123456789abcdef0123456789abcdef';
export const TMDB_TOKEN = 'made.up.token';

const PAGE = 20;

const failure = (status: number, code: number) =>
  Response.json({ success: false, status_code: code, status_message: 'No.' }, { status });

function summaryOf(film: KnownFilm) {
  const [title, original] = [film.title, film.original?.[0] ?? film.title];
  const date = `${Math.min(...film.years)}-06-01`;
  return {
    id: Number(film.tmdb ?? 500_000 + film.q),
    poster_path: film.article ? `/${film.q}.png` : null,
    ...(film.class === SERIES
      ? { name: title, original_name: original, first_air_date: date }
      : { title, original_title: original, release_date: date }),
  };
}

function detailsOf(film: KnownFilm) {
  const named = (names: string[] = []) => names.map((name) => ({ name, english_name: name }));
  return {
    ...summaryOf(film),
    external_ids: { imdb_id: film.imdb ?? null },
    runtime: film.lengths?.find(([, unit]) => unit === MINUTE)?.[0] ?? 0,
    overview: film.description ?? '',
    genres: named(film.genres),
    production_countries: named(film.countries),
    spoken_languages: named(film.languages),
    alternative_titles: { titles: film.aliases?.map((title) => ({ title })) ?? [] },
    credits: {
      cast: named(film.cast),
      crew: [
        { name: 'A Producer', job: 'Producer' },
        ...named(film.directors).map((person) => ({ ...person, job: 'Director' })),
      ],
    },
  };
}

/** Made up after the shapes that TMDB's client libraries describe. */
export function answerAsTmdb(films: KnownFilm[], request: Request): Response {
  const { pathname, searchParams } = new URL(request.url);
  const hasToken = request.headers.get('authorization') === `Bearer ${TMDB_TOKEN}`;
  if (!hasToken && searchParams.get('api_key') !== TMDB_KEY) return failure(401, 7);

  const [, , action, argument] = pathname.split('/');
  const ofType = (type: string) =>
    films.filter((film) => film.class !== NOVEL && (film.class === SERIES) === (type === 'tv'));
  if (action === 'find') {
    const hits = (type: string) => ofType(type).filter(({ imdb }) => imdb === argument);
    return Response.json({
      movie_results: hits('movie').map(summaryOf),
      tv_results: hits('tv').map(summaryOf),
    });
  }
  if (action === 'search') {
    const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    const query = plain(searchParams.get('query')!);
    const year = Number(searchParams.get('primary_release_year'));
    const hits = ofType(argument)
      .filter(({ title, aliases = [] }) => plain([title, ...aliases].join('\n')).includes(query))
      .filter(({ years }) => !year || Math.min(...years) === year);
    const results = hits.slice(0, PAGE).map(summaryOf);
    return Response.json({ page: 1, results, total_pages: Math.ceil(hits.length / PAGE) });
  }
  const film = ofType(action).find((each) => summaryOf(each).id === Number(argument));
  return film ? Response.json(detailsOf(film)) : failure(404, 34);
}
