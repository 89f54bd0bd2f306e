/** A title as the stand-ins know it. The ids, but for Blade Runner's, and all pictures are made up. */
export interface KnownFilm {
  q: number;
  title: string;
  years: number[];
  /** The id of its class. A plain film by default. */
  class?: string;
  /** Has its label as "mul" only. */
  isMul?: boolean;
  aliases?: string[];
  original?: [text: string, language: string];
  directors?: string[];
  genres?: string[];
  countries?: string[];
  languages?: string[];
  /** The best known first. */
  cast?: string[];
  lengths?: [amount: number, unit: string, rank?: 'deprecated'][];
  description?: string;
  imdb?: string;
  tmdb?: string;
  article?: string;
}

export const [MINUTE, SECOND, HOUR, METRE] = ['Q7727', 'Q11574', 'Q25235', 'Q11573'];
export const [FILM, SHORT, ANIME, SERIES, NOVEL] = [
  'Q11424',
  'Q24862',
  'Q20650540',
  'Q5398426',
  'Q7725634',
];

export const AWKWARD_TITLE = 'He said "} UNION { ?s ?p ?o } #" \\ \\u0022 {x}';
export const MARKUP = '<img src=x onerror=alert(1)>';

export const FILMS: KnownFilm[] = [
  {
    q: 184843,
    title: 'Blade Runner',
    years: [1982, 1992],
    directors: ['Ridley Scott'],
    genres: ['science fiction film', 'neo-noir', 'thriller film', 'film based on a novel'],
    countries: ['United States of America', 'Hong Kong'],
    languages: ['English'],
    cast: [
      ...['Harrison Ford', 'Rutger Hauer', 'Daryl Hannah', 'Sean Young', 'Edward James Olmos'],
      ...['Joanna Cassidy', 'Brion James'],
    ],
    lengths: [
      [116, MINUTE],
      [112, MINUTE],
      [11, MINUTE, 'deprecated'],
    ],
    description: '1982 film by Ridley Scott',
    imdb: 'tt0083658',
    tmdb: '78',
    article: 'Blade Runner',
  },
  { q: 1, title: 'Blade Runner', years: [1982], class: NOVEL },
  {
    q: 2,
    title: 'The Matrix',
    isMul: true,
    years: [1999],
    directors: ['Lilly Wachowski', 'Lana Wachowski'],
    genres: ['action film', 'cyberpunk'],
    lengths: [[8160, SECOND]],
    imdb: 'tt0133093',
    article: 'The Matrix',
  },
  { q: 3, title: 'Ghostbusters', years: [1984], directors: ['Ivan Reitman'], tmdb: '620' },
  { q: 4, title: 'Ghostbusters', years: [2016], directors: ['Paul Feig'], tmdb: '43074' },
  {
    q: 5,
    title: 'Enemy',
    years: [2013],
    directors: ['Denis Villeneuve'],
    countries: ['Canada', 'Spain'],
    cast: ['Jake Gyllenhaal', 'Mélanie Laurent'],
    lengths: [[1.5, HOUR]],
    description: '2013 film by Denis Villeneuve',
    article: 'Enemy (2013 film)',
  },
  { q: 6, title: 'Enemy', years: [2013], directors: ['Ashu Trikha'], original: ['एनेमी', 'hi'] },
  { q: 7, title: 'Moonlight', years: [2016], directors: ['Barry Jenkins'] },
  { q: 8, title: 'Moonlight', years: [2016], class: SHORT, lengths: [[300, METRE]] },
  { q: 9, title: 'Colkatay Columbus', years: [2017] },
  { q: 10, title: 'Split', years: [2016], directors: ['M. Night Shyamalan'] },
  { q: 11, title: 'Split', years: [2017], directors: ['Deborah Kampmeier'] },
  { q: 12, title: 'Jesus', years: [2019], directors: ['Hiroshi Okuyama'] },
  { q: 13, title: 'Le Samouraï', years: [1972, 1967, 1997], directors: ['Jean-Pierre Melville'] },
  { q: 14, title: 'Normal People', years: [2020], class: SERIES, tmdb: '89905' },
  { q: 15, title: 'An Unrelated Western', years: [1951], tmdb: '89905' },
  { q: 16, title: 'Wonder Woman', years: [2017] },
  { q: 17, title: 'Wonder Woman 1984', years: [2020], directors: ['Patty Jenkins'] },
  { q: 18, title: 'Se7en', aliases: ['Seven'], years: [1995], directors: ['David Fincher'] },
  { q: 19, title: 'Amélie', years: [2001], directors: ['Jean-Pierre Jeunet'] },
  {
    q: 20,
    title: 'Spirited Away',
    original: ['千と千尋の神隠し', 'ja'],
    class: ANIME,
    years: [2001],
    directors: ['Hayao Miyazaki'],
    languages: ['Japanese'],
  },
  { q: 21, title: 'Breaking Bad', years: [2008], class: SERIES, imdb: 'tt0903747', tmdb: '1396' },
  { q: 22, title: AWKWARD_TITLE, years: [2001], directors: [MARKUP], description: MARKUP },
  { q: 23, title: 'Moved', years: [2016], imdb: 'tt4844148' },
  { q: 24, title: 'Twin A', years: [2000], imdb: 'tt0000002' },
  { q: 25, title: 'Twin B', years: [2000], imdb: 'tt0000002' },
  { q: 26, title: 'Same Year Series', years: [2021], class: SERIES, tmdb: '555' },
  { q: 27, title: 'Unrelated Comedy', years: [2021], tmdb: '555' },
  { q: 28, title: 'The Night', years: [2021], original: ['La Nuit', 'fr'] },
  { q: 29, title: 'The Night', years: [2021], original: ['Die Nacht', 'de'] },
  { q: 30, title: 'Flow', years: [2024], class: SHORT, lengths: [[9, MINUTE]] },
];

/** "Feature 1", "Feature 2" and so on, each with a director and a poster. */
export function manyFilms(count: number): KnownFilm[] {
  return Array.from({ length: count }, (_, index) => ({
    q: 1000 + index,
    title: `Feature ${index + 1}`,
    years: [2000],
    directors: [`Director ${index % 40}`],
    genres: ['drama film'],
    imdb: `tt${9_000_000 + index}`,
    article: `Feature ${index + 1}`,
  }));
}
