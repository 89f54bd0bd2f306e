import { expect, test } from '@playwright/test';
import { Requester } from '@movies/data/lookup/requester';
import { DetailsProvider } from '@movies/data/lookup/provider';
import { TmdbProvider } from '@movies/data/lookup/tmdb/tmdb-provider';
import { WikidataProvider } from '@movies/data/lookup/wikidata/wikidata-provider';
import { wantedOf } from '@movies/domain/lookup/film';
import { decide } from '@movies/domain/lookup/match';
import { MovieRecord } from '@movies/domain/movie';
import { AWKWARD_TITLE, FILMS } from './stand-in/films';
import { Services } from './stand-in/services';
import { TMDB_KEY, TMDB_TOKEN } from './stand-in/tmdb';

// These need no browser. They are here because the SPARQL engine runs under Node.

const { signal } = new AbortController();

function requesterOf(services: Services) {
  const network = {
    fetch: (url: string, init: RequestInit) => services.answer(new Request(url, init)),
    isOnline: () => true,
    now: () => 0,
    sleep: async () => undefined,
  };
  return new Requester(
    network,
    Object.assign(() => 0, { set: () => undefined }),
  );
}

function wikidata(services: Services, fallBacks = 0) {
  const provider = new WikidataProvider(requesterOf(services));
  for (let step = 0; step < fallBacks; step++) provider.fallBack();
  return provider;
}

const tmdb = (services: Services, key = TMDB_TOKEN) =>
  new TmdbProvider(requesterOf(services), () => key);

/** The matched film's title and year, or the doubt and the number of candidates. */
async function verdictsOn(provider: DetailsProvider, given: Partial<MovieRecord>[]) {
  const movies = given.map((movie) => ({ id: '', title: '', ...movie }));
  const found = await provider.find(movies.map(wantedOf), signal);
  return movies.map((movie, index) => {
    const verdict = decide(movie, found[index]);
    if (verdict.state === 'matched') return `${verdict.film.title} ${verdict.film.years[0]}`;
    return verdict.state === 'missed' ? 'missed' : `${verdict.doubt}? ${verdict.candidates.length}`;
  });
}

const CASES: [Partial<MovieRecord>, string][] = [
  [{ title: 'Blade Runner', released: 1982 }, 'Blade Runner 1982'],
  [{ title: 'Der Blade Runner', ids: { imdb: 'tt0083658' } }, 'Blade Runner 1982'],
  [{ title: 'Der Blade Runner', released: 1982, ids: { tmdb: '78' } }, 'Blade Runner 1982'],
  [{ title: 'Blade Runner', released: 1982, ids: { imdb: '" } #' } }, 'Blade Runner 1982'],
  [{ title: 'Blade Runner' }, 'no-year? 1'],
  [{ title: 'Blade Runner', released: 1982, directors: ['Scott, R.'] }, 'Blade Runner 1982'],
  [{ title: 'Blade Runner', released: 1982, directors: ['Tom Other'] }, 'director? 1'],
  [{ title: 'matrix, the', released: 1999 }, 'The Matrix 1999'],
  [{ title: 'Seven', released: 1995 }, 'Se7en 1995'],
  [{ title: 'Ghostbusters', released: 2016 }, 'Ghostbusters 2016'],
  [{ title: 'Ghostbusters', released: 2000 }, 'missed'],
  [{ title: 'Enemy', released: 2013 }, 'several? 2'],
  [{ title: 'Moonlight', released: 2016 }, 'several? 2'],
  [{ title: 'Columbus', released: 2017 }, 'missed'],
  [{ title: 'Split', released: 2016 }, 'several? 2'],
  [{ title: 'Jesus', released: 2018 }, 'year? 1'],
  [{ title: 'Le Samouraï', released: 1967 }, 'Le Samouraï 1967'],
  [{ title: 'Wonder Woman 1984', released: 2020 }, 'Wonder Woman 1984 2020'],
  [{ title: 'Spirited Away', released: 2001 }, 'Spirited Away 2001'],
  [{ title: 'Normal People', released: 2020 }, 'kind? 1'],
  [{ title: 'Normal People', released: 2020, ids: { tmdb: '89905' } }, 'id? 2'],
  [{ title: 'Normal People', kind: 'series', ids: { tmdb: '89905' } }, 'Normal People 2020'],
  [{ title: 'Same Year Series', released: 2021, ids: { tmdb: '555' } }, 'id? 2'],
  [{ title: 'The Night', released: 2021 }, 'several? 2'],
  [{ title: 'Flow', released: 2024, length: 85 }, 'length? 1'],
  [{ title: 'Flow', released: 2024, length: 10 }, 'Flow 2024'],
  [
    { title: 'Der Blade Runner', released: 1982, ids: { imdb: 'tt9', tmdb: '78' } },
    'Blade Runner 1982',
  ],
  [{ title: 'Breaking Bad', kind: 'series', released: 2008 }, 'Breaking Bad 2008'],
  [{ title: 'Moved', released: 2016, ids: { imdb: 'tt6249748' } }, 'id? 1'],
  [{ title: 'Jesus', released: 2019, ids: { imdb: 'tt6249748' } }, 'Jesus 2019'],
  [{ title: 'Twin A', released: 2000, ids: { imdb: 'tt0000002' } }, 'several? 2'],
  [{ title: AWKWARD_TITLE, released: 2001 }, `${AWKWARD_TITLE} 2001`],
  [{ title: 'ends in \\', released: 2001 }, 'missed'],
  [{ title: 'two\nlines \ud800 \u0000', released: 2001 }, 'missed'],
];

const PROVIDERS: Record<string, (services: Services) => DetailsProvider> = {
  'the query service': wikidata,
  'the Action API': (services) => wikidata(services, 2),
  TMDB: tmdb,
};

for (const [name, make] of Object.entries(PROVIDERS)) {
  test(`matches the hard cases through ${name}`, async () => {
    const movies = CASES.map(([movie]) => movie);
    const verdicts = await verdictsOn(make(new Services()), movies);
    expect(movies.map((movie, index) => [movie, verdicts[index]])).toEqual(CASES);
  });

  test(`offers films of every year, the movie's first, through ${name}`, async () => {
    const wanted = { titles: ['ghost'], year: 2016, form: 'film' } as const;
    const films = await make(new Services()).search(wanted, signal);
    expect(films.map(({ details }) => details.directors)).toEqual([
      ['Paul Feig'],
      ['Ivan Reitman'],
    ]);
  });
}

for (const fallBacks of [0, 1, 2]) {
  test(`reads the same details from Wikidata's host ${fallBacks + 1}`, async () => {
    const ids = ['Q184843', 'Q2', 'Q5', 'Q8', 'Q20'];
    const wanted = ids.map((id) => wantedOf({ id, title: id, ids: { wikidata: id } }));
    const found = await wikidata(new Services(), fallBacks).find(wanted, signal);
    const [runner, matrix, enemy, short, spirited] = found.map(({ byId }) => byId[0].details);

    expect(runner).toEqual({
      released: 1982,
      genres: ['Science Fiction', 'Thriller'],
      directors: ['Ridley Scott'],
      length: 112,
      description: '1982 film by Ridley Scott',
      countries: ['Hong Kong', 'United States'],
      languages: ['English'],
      cast: FILMS[0].cast!.slice(0, 6),
      posterUrl: 'https://upload.wikimedia.org/wikipedia/en/Blade%20Runner.png',
      imdb: 'tt0083658',
      tmdb: '78',
      wikidata: 'Q184843',
    });
    expect(matrix).toMatchObject({ directors: ['Lana Wachowski', 'Lilly Wachowski'], length: 136 });
    expect(enemy.length).toBe(90);
    // Its director is "unknown value", and its length is in metres of film.
    expect(short).toEqual({ released: 2016, wikidata: 'Q8' });
    expect(spirited).toMatchObject({ genres: ['Animation'], originalTitle: '千と千尋の神隠し' });
  });
}

test('only suggests a film of which the year is a later release', async () => {
  const movies = [{ title: 'Le Samouraï', released: 1972 }];
  expect(await verdictsOn(wikidata(new Services()), movies)).toEqual(['year? 1']);
});

test("finds a rival beyond the first page of TMDB's results", async () => {
  const years = [2010, ...Array.from({ length: 25 }, (_, index) => 1950 + index), 2011];
  const services = new Services(
    years.map((year, q) => ({ q: q + 1, title: 'Home', years: [year] })),
  );
  const movies = [2010, 1990].map((released) => ({ title: 'Home', released }));
  expect(await verdictsOn(tmdb(services), movies)).toEqual(['several? 2', 'missed']);
});

test("reads TMDB's details with either sort of key, and takes a runtime of 0 as unknown", async () => {
  for (const key of [TMDB_KEY, TMDB_TOKEN]) {
    const wanted = ['78', '620'].map((id) => wantedOf({ id, title: id, ids: { tmdb: id } }));
    const [runner, busters] = await tmdb(new Services(), key).find(wanted, signal);
    expect(runner.byId[0].details).toMatchObject({
      directors: ['Ridley Scott'],
      length: 116,
      countries: ['Hong Kong', 'United States'],
      imdb: 'tt0083658',
      posterUrl: 'https://image.tmdb.org/t/p/w342/184843.png',
    });
    expect(busters.byId[0].details).not.toHaveProperty('length');
  }
});
