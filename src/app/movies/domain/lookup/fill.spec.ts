import { toRecord } from '../movie';
import { hasExpired } from './expiry';
import { chosen, earlierOf, filled, isOtherFilm, isRefused, refused, restored } from './fill';
import { Film, wantedOf } from './film';
import { isOpen } from './outcome';
import { originsOf } from './provenance';

const DAY = '2026-12-01';
const LATER = '2027-01-01';
const MINE = { id: 'h', title: 'Heat', released: 1996 };

function film(details: object, rest: Partial<Film> = {}): Film {
  const head = { source: 'wikidata', id: 'Q1', form: 'film', title: 'Heat', names: [], years: [] };
  return { ...head, details: { wikidata: 'Q1', ...details }, ...rest } as Film;
}

const HEAT = film({ released: 1995, length: 170, cast: ['Al Pacino'], originalTitle: 'HEAT' });
const FILLED = filled(MINE, HEAT, DAY);

describe('filling a movie', () => {
  it('fills blanks only, and adds no original title that is the title', () => {
    expect(FILLED).toEqual(jasmine.objectContaining({ released: 1996, length: 170 }));
    expect([...originsOf(FILLED).keys()]).toEqual(['length', 'cast', 'wikidata']);
  });

  it('renews its own values, and drops those that the source no longer has', () => {
    const renewed = filled(FILLED, film({ length: 171 }), LATER);
    expect([renewed.length, renewed.cast]).toEqual([171, undefined]);
    expect(originsOf(renewed).get('length')!.date).toBe(LATER);
  });

  it('leaves what the user changed or removed, and what another source gave', () => {
    const edited = filled({ ...FILLED, length: 99, cast: [] }, HEAT, LATER);
    expect([edited.length, edited.cast]).toEqual([99, []]);
    expect(filled(FILLED, film({ length: 1 }, { source: 'tmdb' }), LATER).length).toBe(170);
  });

  it('keeps a poster while the service that has it fails', () => {
    const withPoster = filled(MINE, film({ posterUrl: 'a' }), DAY);
    expect(filled(withPoster, film({}, { isPosterPending: true }), LATER).posterUrl).toBe('a');
  });

  it('never puts a series’ TMDB number on a movie', () => {
    const series = film({ tmdb: '89905' }, { form: 'series' });
    expect(filled(MINE, series, DAY).ids!.tmdb).toBeUndefined();
    expect(filled({ ...MINE, kind: 'series' }, series, DAY).ids!.tmdb).toBe('89905');
  });

  it('does not mix two films when the user chooses another', () => {
    const other = film({ wikidata: 'Q2', directors: ['Dick Richards'] }, { source: 'tmdb' });
    expect([isOtherFilm(FILLED, other), isOtherFilm(FILLED, HEAT)]).toEqual([true, false]);
    expect(toRecord(chosen(FILLED, other, DAY))).toEqual(filled(MINE, other, DAY));
  });
});

describe('a refused match', () => {
  const REFUSED = refused({ ...FILLED, length: 99 }, DAY);

  it('keeps the user’s values, and is not looked up again by any source', () => {
    expect([REFUSED.length, REFUSED.cast]).toEqual([99, undefined]);
    expect([isOpen(REFUSED, 'wikidata'), isOpen(REFUSED, 'tmdb')]).toEqual([false, false]);
  });

  it('ends when the user chooses a film', () => {
    const again = chosen(REFUSED, HEAT, DAY);
    expect([isRefused(again), again.ids]).toEqual([false, { wikidata: 'Q1' }]);
  });
});

describe('undoing a lookup', () => {
  it('restores the movie, but for later edits', () => {
    const earlier = earlierOf(MINE, FILLED);
    expect(toRecord(restored(FILLED, earlier))).toEqual(MINE);
    expect(restored({ ...FILLED, length: 99 }, earlier).length).toBe(99);
  });

  it('brings back the values and dates from before a refresh', () => {
    const renewed = filled(FILLED, film({ length: 171, genres: ['Crime'] }), LATER);
    expect(restored(renewed, earlierOf(FILLED, renewed))).toEqual(FILLED);
  });
});

describe('what a provider is told', () => {
  it('is titles, the year, the form and well-formed ids', () => {
    const ids = { imdb: 'tt1', tmdb: '1 }', letterboxd: 'https://boxd.it/x' };
    const wanted = wantedOf({ ...MINE, originalTitle: 'Hitze', ids, rating: 5, notes: 'Mine' });
    expect(JSON.stringify(wanted)).toBe(
      '{"titles":["Heat","Hitze"],"year":1996,"form":"film","imdb":"tt1"}',
    );
  });
});

describe('a copy from TMDB', () => {
  it('expires after 180 days, and one from Wikidata never does', () => {
    const date = '2026-01-01';
    expect(hasExpired({ source: 'tmdb', date }, '2026-06-30')).toBeFalse();
    expect(hasExpired({ source: 'tmdb', date }, '2026-07-01')).toBeTrue();
    expect(hasExpired({ source: 'wikidata', date }, '2046-01-01')).toBeFalse();
  });
});
