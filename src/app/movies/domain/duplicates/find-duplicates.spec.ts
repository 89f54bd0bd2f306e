import { hydrate } from '@kit/rich-models/hydrate';
import { finish } from '@platform/steps';
import { Movie } from '../movie';
import { findDuplicates, pairKey } from './find-duplicates';

function pairsAmong(...records) {
  return finish(findDuplicates(records.map((json, n) => hydrate({ id: `${n}`, ...json }, Movie))));
}

const verdictOn = (a, b) => pairsAmong(a, b).map(({ clue, doubt }) => `${clue.on} ${doubt}`);
const film = (title, released = 2000, more = {}) => ({ title, released, ...more });
const credits = { directors: ['Ingmar Bergman'], length: 91 };

describe('finding duplicates', () => {
  const alike = {
    'id null': [
      [film('A', 1990, { ids: { imdb: 'tt1' } }), film('B', 2000, { ids: { imdb: 'tt1' } })],
    ],
    'title null': [
      [film('Fast & Furious'), film('The Fast and Furious')],
      [film('Rocky II'), film('rocky 2')],
      [film('WALL·E'), film('Wall-E')],
      [film('$'), film('$')],
      [
        film('Oldboy', 2003, { directors: ['Park Chan-wook'] }),
        film('Old Boy', 2003, { directors: ['Chan-wook Park'] }),
      ],
      [
        film('Heat', 1995, { ids: { letterboxd: 'https://boxd.it/a' } }),
        film('Heat', 1995, { ids: { letterboxd: 'https://letterboxd.com/film/heat/' } }),
      ],
    ],
    'otherTitle null': [
      [
        film('Spirited Away', 2001, { originalTitle: '千と千尋の神隠し' }),
        film('千と千尋の神隠し', 2001),
      ],
      [film('Seven (a.k.a. Se7en)'), film('Se7en')],
      [film('Haine, La (Hate)'), film('La Haine')],
    ],
    'title kind': [
      [film('La Jetée', 1962, { kind: 'short' }), film('La Jetee', 1962)],
      [
        film('Chernobyl', 2019, { kind: 'series', length: 60 }),
        film('Chernobyl', 2019, { length: 330 }),
      ],
    ],
    'title year': [[film('Casablanca', 1942), film('Casablanca', 1943)]],
    'title noYear': [[film('Casablanca', null), film('Casablanca', 1942)]],
    'credits null': [
      [film('Wild Strawberries', 1957, credits), film('Smultronstället', 1957, credits)],
    ],
  };
  for (const [verdict, pairs] of Object.entries(alike)) {
    for (const [a, b] of pairs) {
      it(`proposes ${a.title} and ${b.title}: ${verdict}`, () => {
        expect([verdictOn(a, b), verdictOn(b, a)]).toEqual([[verdict], [verdict]]);
      });
    }
  }

  const distinct = {
    'a remake': [film('Solaris', 1972), film('Solaris', 2002)],
    'a sequel': [film('Rocky II'), film('Rocky III')],
    'two parts': [film('Che (Part One)'), film('Che (Part Two)')],
    'two titles of signs': [film('$'), film('+')],
    'namesakes with their own ids': [
      film('Swan Song', 2021, { ids: { letterboxd: 'https://boxd.it/a' } }),
      film('Swan Song', 2021, { ids: { letterboxd: 'https://boxd.it/b' } }),
    ],
    'namesakes by other directors': [
      film('Crash', 2004, { directors: ['Paul Haggis'] }),
      film('Crash', 2004, credits),
    ],
    'namesakes of other lengths': [
      film('Home', 2009, { length: 12 }),
      film('Home', 2009, { length: 95 }),
    ],
    'a short and its feature': [film('Whiplash', 2013, { kind: 'short' }), film('Whiplash', 2014)],
    'a short and a feature of its year': [
      film('Saw', 2003, { kind: 'short' }),
      film('Saw', 2003, { length: 103 }),
    ],
    'two pilots': [
      film('Pilot', 2008, { kind: 'episode' }),
      film('Pilot', 2008, { kind: 'episode' }),
    ],
    'a movie and a series with one TMDB number': [
      film('A', 2000, { ids: { tmdb: '5' } }),
      film('B', 2000, { kind: 'series', ids: { tmdb: '5' } }),
    ],
    'two cartoons of one year': [
      film('A', 1953, { ...credits, length: 7 }),
      film('B', 1953, { ...credits, length: 7 }),
    ],
  };
  for (const [name, [a, b]] of Object.entries(distinct)) {
    it(`leaves ${name} alone`, () => expect(pairsAmong(a, b)).toEqual([]));
  }

  it('puts the surest pair first', () => {
    const ids = { imdb: 'tt1' };
    const pairs = pairsAmong(
      film('A', 2000),
      film('A', 2001),
      film('B'),
      film('B'),
      film('C', 2000, { ids }),
      film('C', 2000, { ids }),
    );
    expect(pairs.map(({ key }) => key)).toEqual([
      pairKey('5', '4'),
      pairKey('2', '3'),
      pairKey('0', '1'),
    ]);
  });

  it('finds a pair among many namesakes', () => {
    const remakes = Array.from({ length: 30 }, (_, n) => film('Hamlet', 1900 + 4 * n));
    expect(pairsAmong(...remakes, film('Hamlet', 1901)).map(({ key }) => key)).toEqual([
      pairKey('0', '30'),
    ]);
  });

  it('makes a few pairs for each of thousands of equal movies, not millions', () => {
    expect(pairsAmong(...Array(2000).fill(film('Untitled'))).length).toBe(6 * 2000 - 21);
  });
});
