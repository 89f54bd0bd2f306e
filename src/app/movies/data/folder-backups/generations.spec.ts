import * as fc from 'fast-check';
import { Generation, generationsToKeep } from './generations';

const at = (time: string, more: Partial<Generation> = {}): Generation => ({
  time: new Date(time),
  names: [time],
  movies: 10,
  changes: 0,
  state: 'whole',
  ...more,
});
/** Oldest first, pruning after each as the writer does. */
const survivors = (history: Generation[]) =>
  history.reduce<Generation[]>((kept, next) => generationsToKeep([next, ...kept]), []);
const namesOf = (history: Generation[]) => survivors(history).flatMap(({ names }) => names);
const evening = (day: string, more?: Partial<Generation>) =>
  ['20:00', '20:05', '20:10', '20:15'].map((time) => at(`${day}T${time}`, more));

describe('generationsToKeep', () => {
  it('keeps the latest two, and the last of three days and of three months', () => {
    const days = ['01-09', '02-11', '02-20', '03-30', '04-01', '04-02', '04-05', '04-06'];
    expect(namesOf(days.flatMap((day) => evening(`2025-${day}`)))).toEqual([
      '2025-04-06T20:15',
      '2025-04-06T20:10',
      '2025-04-05T20:15',
      '2025-04-02T20:15',
      '2025-03-30T20:15',
      '2025-02-20T20:15',
    ]);
  });

  it('keeps the backup from before a deletion, and the last one with every poster', () => {
    const full = at('2025-04-06T19:00', { movies: 3000 });
    const lacking = evening('2025-04-06', { state: 'lacking' });
    expect(namesOf([full, at('2025-04-06T19:30'), ...lacking])).toEqual([
      '2025-04-06T20:15',
      '2025-04-06T20:10',
      '2025-04-06T19:30',
      '2025-04-06T19:00',
    ]);
  });

  it('keeps at most eight, and always the newest finished one, wherever the clock jumps', () => {
    const anyGeneration = fc
      .tuple(fc.nat(400), fc.nat(50), fc.constantFrom('whole', 'lacking', 'unfinished'))
      .map(([day, movies, state]) => at('', { time: new Date(2025, 0, day), movies, state }));
    fc.assert(
      fc.property(fc.array(anyGeneration, { maxLength: 60, size: 'max' }), (history) => {
        const kept = survivors(history);
        expect(kept.length).toBeLessThanOrEqual(8);
        expect(kept[0]).toBe(history.findLast(({ state }) => state !== 'unfinished')!);
      }),
      { seed: 17 },
    );
  });
});
