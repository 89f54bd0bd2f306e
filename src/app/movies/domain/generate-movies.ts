import type { MovieRecord } from './movie';

const words = (text: string): string[] => text.split(' ');

const ADJECTIVES = words(
  'Silent Last Crimson Hidden Broken Golden Distant Wild Bitter Endless Little Frozen Burning Hollow Restless Northern Secret Pale Electric Quiet Crooked Tender Sleepless Naïve Blue Forgotten Iron Paper Midnight Lucky',
);
const NOUNS = words(
  'River Summer Café Harbour Witness Garden Highway Mirror Orchard Stranger Winter Kingdom Letter Island Fiancée Station Horizon Promise Shadow Carnival Lighthouse Thief Daughter Empire Storm Hotel Desert Waltz Machine Déjà-vu Pilgrim Frontier Voyage Crossing Château Engine Sparrow Verdict Mountain Señorita',
);
const PLACES = words(
  'Málaga Zürich Kraków Montréal Reykjavík Lisbon Nairobi Kyoto Tromsø Bogotá Odesa İzmir Cairo Hanoi Brno Göteborg Havana Dakar Naples Perth Lhasa Tbilisi Quito Łódź',
);
const SCRIPTS = [
  '夜の川',
  '夏の手紙',
  '海辺の駅',
  'Тихий сад',
  'Последняя зима',
  '푸른 섬',
  'Το ποτάμι',
];
const GIVEN_NAMES = words(
  'Agnès Akira Amara Anders Béla Carmen Chloé Dmitri Elif Émile Farah François Greta Hana Hugo Ines Iván Jia Jonas José Kenji Lars Leïla Lucía Marta Mateo Mira Nadia Noor Olga Omar Paolo Priya Renée Sam Søren Tomás Wanda Yusuf Zoë',
);
const NAME_STARTS = words(
  'Al Bar Ben Cas Dal Dur Ek Fal Gar Gün Hal Iva Jan Kow Lem Mar Mül Nak Nov Ol Pet Quin Ros San Tak Ul Var Wal Yam Zim',
);
const NAME_ENDS = words(
  'ton berg ová ez son ski ini aux mura ström ley escu ado man ard ić sen off elli wood ier akis ura by ström-Lee oğlu ham quist etti ens',
);
const GENRES = words(
  'Drama Comedy Thriller Romance Action Crime Horror Documentary Adventure Mystery Family Sci-Fi Fantasy Biography Animation History Music War Sport Western',
);
const TAGS = words('cinema rewatch festival family-night blu-ray subtitles slow comfort');

/** Made-up movies with the spread of a real library. One seed always gives the same ones. */
export function* generateMovies(count: number, seed = 1895): Generator<MovieRecord> {
  let state = seed;
  // The "minimal standard" generator: Math.random cannot be seeded.
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const below = (limit: number, skew = 1): number => Math.floor(random() ** skew * limit);
  const pick = (from: readonly string[], skew = 1): string => from[below(from.length, skew)];
  const some = (amount: number, make: () => string): string[] => [
    ...new Set(Array.from({ length: amount }, make)),
  ];

  const titles = [
    () => `The ${pick(ADJECTIVES)} ${pick(NOUNS)} of ${pick(PLACES)}`,
    () => `${pick(ADJECTIVES)} ${pick(NOUNS)}, ${pick(ADJECTIVES)} ${pick(NOUNS)}`,
    () => `${pick(GIVEN_NAMES)} and the ${pick(ADJECTIVES)} ${pick(NOUNS)}`,
    () => `${pick(NOUNS)} in ${pick(PLACES)} ${2 + below(40, 3)}`,
    () => `${pick(PLACES)}: ${pick(GIVEN_NAMES)}’s ${pick(NOUNS)}`,
    () => `The ${pick(NAME_STARTS)}${pick(NAME_ENDS)} ${pick(NOUNS)}`,
  ];
  // A few directors make many movies, and most make one or two.
  const director = (): string => {
    const person = below(GIVEN_NAMES.length * NAME_STARTS.length * NAME_ENDS.length, 1.5);
    const family = Math.floor(person / GIVEN_NAMES.length);
    const start = NAME_STARTS[(family + person) % NAME_STARTS.length];
    return `${GIVEN_NAMES[person % GIVEN_NAMES.length]} ${start}${NAME_ENDS[Math.floor(family / NAME_STARTS.length)]}`;
  };

  for (let number = 1; number <= count; number++) {
    const watched = random() < 0.4;
    yield {
      id: `generated-${number}`,
      title: titles[below(titles.length)](),
      originalTitle: random() < 0.08 ? `${pick(SCRIPTS)} ${number}` : null,
      released: 2025 - below(105, 2),
      genres: some(1 + below(3), () => pick(GENRES, 2)),
      directors: some(random() < 0.06 ? 2 : 1, director),
      length: random() < 0.95 ? 70 + below(50) + below(90, 3) : null,
      publicRating: (30 + below(35) + below(30)) / 10,
      watched,
      rating: watched && random() < 0.8 ? (10 - below(10, 1.3)) / 2 : null,
      tags: random() < 0.1 ? [pick(TAGS)] : [],
    };
  }
}
