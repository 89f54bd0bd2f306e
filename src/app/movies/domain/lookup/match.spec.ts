import { MovieRecord } from '../movie';
import { filled } from './fill';
import { Film, Found } from './film';
import { decide } from './match';
import { exactKey, spellingsOf } from './titles';

function film(title: string, year?: number, rest: Partial<Film> = {}): Film {
  const head = { source: 'tmdb', id: `${title}${year}`, form: 'film', title, names: [title] };
  return { ...head, years: year ? [year] : [], details: {}, ...rest } as Film;
}

function verdictOn(movie: Partial<MovieRecord>, found: Partial<Found>) {
  const verdict = decide({ id: '', title: '', ...movie }, { byId: [], byTitle: [], ...found });
  return verdict.state === 'doubtful' ? verdict.doubt : verdict.state;
}

// The cases from other projects' reports run through every provider, in e2e/lookup.
describe('deciding on a match', () => {
  const MOTHER = { title: 'Mother', released: 2017 };

  it('only suggests a title that is close', () => {
    for (const title of ['mother!', 'The Mother']) {
      expect(verdictOn(MOTHER, { byTitle: [film(title, 2017)] })).toBe('title');
    }
  });

  it('takes neither an undated namesake nor a series for a rival, nor either for a match', () => {
    const [undated, series] = [film('Mother'), film('Mother', 2017, { form: 'series' })];
    expect(verdictOn(MOTHER, { byTitle: [undated, series, film('Mother', 2017)] })).toBe('matched');
    expect(verdictOn(MOTHER, { byTitle: [undated] })).toBe('year');
    expect(verdictOn(MOTHER, { byTitle: [series] })).toBe('kind');
  });

  it('asks when the source has more namesakes than it gave', () => {
    expect(verdictOn(MOTHER, { byTitle: [film('Mother', 2017)], isCut: true })).toBe('several');
  });

  it('doubts an id against which both the title and the year speak', () => {
    const other = film('Other', 1950, { details: { imdb: 'tt1' } });
    expect(verdictOn({ ...MOTHER, ids: { imdb: 'tt1' } }, { byId: [other] })).toBe('id');
  });

  it('stands by a film that was settled on before, whatever its title', () => {
    const other = film('Other', 1950, { details: { tmdb: '1' } });
    const movie = filled({ id: '', ...MOTHER }, other, '2026-12-01');
    expect(verdictOn(movie, { byId: [other] })).toBe('matched');
  });
});

describe('titles', () => {
  it('are equal across case, accents, dashes and the place of the article', () => {
    expect(exactKey('Léon - The Professional')).toBe(exactKey('leon: the professional'));
    expect(exactKey('Fast & the Furious, The')).toBe(exactKey('The Fast and the Furious'));
    expect(exactKey('...')).not.toBe(exactKey('-'));
  });

  it('are asked for in the spellings that a source may have', () => {
    expect(spellingsOf('Heat')).toEqual(['Heat']);
    expect(spellingsOf('LORD OF THE RINGS, THE')).toContain('The Lord of the Rings');
    for (const title of [
      'Star Trek IV: The Voyage Home',
      'Spider-Man 3',
      'Titan A.E.',
      'Bring It On',
    ]) {
      expect(spellingsOf(title.toLowerCase())).toContain(title);
    }
    expect(spellingsOf('Rosemary’s Baby')).toContain("Rosemary's Baby");
    expect(spellingsOf('Ame\u0301lie')).toEqual(['Amélie']);
  });
});
