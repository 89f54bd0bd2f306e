import { ApplicationRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { PlainCalculator } from '@kit/small-classes/plain-calculator';
import { Library } from '../../data/library';
import { provideTestLibrary } from '../../data/library.testing';
import { EVERYTHING } from '../../domain/query/movie-query';
import { DIARY } from '../../domain/statistics/diary.testing';
import { StatisticsCalculator } from '../../domain/statistics/statistics-calculator';
import { Counting } from './counting';

describe('Counting', () => {
  const stable = () => TestBed.inject(ApplicationRef).whenStable();
  const calculator = new StatisticsCalculator(new PlainCalculator());
  let query;
  let counting;

  /** Does something in the middle of the next count. */
  function interruptOnce(interrupt) {
    const spy = spyOn(calculator, 'counter').and.callFake((wanted) => {
      spy.and.callThrough();
      return { ...calculator.counter(wanted), add: interrupt };
    });
  }

  beforeEach(async () => {
    TestBed.configureTestingModule({
      providers: [
        provideTestLibrary(DIARY),
        { provide: StatisticsCalculator, useValue: calculator },
      ],
    });
    await TestBed.inject(Library).open();
    query = signal(EVERYTHING);
    counting = TestBed.runInInjectionContext(() => new Counting(query));
    await stable();
  });

  it('follows the query and the library', async () => {
    query.set({ ...EVERYTHING, genre: ['Drama'] });
    await stable();
    expect(counting.result().stats.total).toBe(3);
    await TestBed.inject(Library).remove(DIARY.map(({ id }) => id));
    await stable();
    expect(counting.result().stats.total).toBe(0);
  });

  it("shows no other query's figures after Cancel, and can count again", async () => {
    interruptOnce(() => counting.job().cancel());
    query.set({ ...EVERYTHING, genre: ['Drama'] });
    await stable();
    expect(counting.result()).toBeNull();
    await TestBed.inject(Library).edit(DIARY[0].id, (movie) => (movie.notes = 'Changed'));
    await stable();
    expect(counting.result()).withContext('after a write').toBeNull();
    counting.restart();
    await stable();
    expect(counting.result().stats.total).toBe(3);
  });
});
