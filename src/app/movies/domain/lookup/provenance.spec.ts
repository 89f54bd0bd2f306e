import { hydrate } from '@kit/rich-models/hydrate';
import { mergeImport } from '../merge/merge-import';
import { Movie, MovieRecord, toRecord } from '../movie';
import {
  DetailField,
  fingerprint,
  originsOf,
  standingOf,
  valueOf,
  withMarks,
  withoutLookedUp,
} from './provenance';

const HEAT = { id: 'h', title: 'Heat', released: 1995 };

function lookedUp(values: object, fields: DetailField[], date = '2026-12-01') {
  const movie = { ...HEAT, ...values };
  const markOf = (field: DetailField) =>
    ({ source: 'wikidata', date, print: fingerprint(valueOf(movie, field)!) }) as const;
  return withMarks(movie, new Map(fields.map((field) => [field, markOf(field)])));
}

const FOUND = lookedUp(
  { genres: ['Crime', 'Drama'], length: 170, cast: ['Al Pacino'], ids: { wikidata: 'Q1' } },
  ['genres', 'length', 'cast', 'wikidata'],
);

describe('the origin of a looked-up value', () => {
  it('is one short text for the whole movie, which later versions must still read', () => {
    expect(FOUND.lookedUp).toBe('wikidata 2026-12-01 G6dlt4Lhd4wjAzrz0wWa49mf');
    expect(originsOf(FOUND).get('length')).toEqual(
      jasmine.objectContaining({ source: 'wikidata', date: '2026-12-01' }),
    );
  });

  it('lapses when the value changes, however that came about', () => {
    const edited = { ...FOUND, length: 171, cast: [], genres: ['Drama', 'Crime'] };
    const fields = ['length', 'cast', 'genres', 'released', 'directors'] as const;
    expect(fields.map((field) => standingOf(edited, field))).toEqual([
      'own',
      'cleared',
      'looked-up',
      'own',
      'blank',
    ]);
  });

  it('lets looked-up values be removed, and none of the user’s', () => {
    expect(toRecord(withoutLookedUp(FOUND))).toEqual(HEAT);
    expect(withoutLookedUp({ ...FOUND, length: 171 }).length).toBe(171);
  });

  it('counts as the user’s own if it cannot be read', () => {
    expect(originsOf({ ...FOUND, lookedUp: 'imdb yesterday ???' }).size).toBe(0);
  });

  it('costs no list or name twice', () => {
    const [a, b] = [1, 2].map(() => hydrate({ ...HEAT, languages: ['English'] }, Movie));
    expect(a.languages).toBe(b.languages);
  });
});

describe('merging looked-up values', () => {
  function merged(own: MovieRecord, record: MovieRecord, replace = false) {
    const entries = [{ file: 'f', row: 1, record }];
    const { put, counts } = mergeImport([own], entries, { removeSample: false, replace }, () => 0);
    expect(counts.total).toBe(1);
    return { movie: toRecord(put[0] ?? own), counts };
  }

  it('carries them, with their origin, into blanks', () => {
    expect(merged(HEAT, FOUND).movie).toEqual(FOUND);
  });

  it('changes nothing when a backup is restored over itself', () => {
    for (const own of [FOUND, { ...FOUND, length: 171 }]) {
      for (const replace of [false, true]) expect(merged(own, own, replace).counts.merged).toBe(0);
    }
  });

  it('lets a file’s value take the place of a looked-up one, and makes it the user’s', () => {
    const row = { ...HEAT, id: '', length: 170, genres: ['Heist'] };
    const { movie, counts } = merged(FOUND, row);
    expect([movie.genres, counts.differing]).toEqual([['Heist'], 0]);
    expect([...originsOf(movie).keys()]).toEqual(['cast', 'wikidata']);
  });

  it('never lets one replace the user’s value, or return once removed', () => {
    const { movie } = merged(toRecord({ ...FOUND, length: 171, cast: [] }), FOUND, true);
    expect([movie.length, movie.cast]).toEqual([171, undefined]);
  });

  it('does not mix the details of two films', () => {
    const other = lookedUp({ directors: ['Dick Richards'], ids: { wikidata: 'Q2' } }, [
      'directors',
      'wikidata',
    ]);
    expect(merged(FOUND, other).movie).toEqual(FOUND);
    expect(merged(FOUND, other, true).movie).toEqual(other);
  });
});
