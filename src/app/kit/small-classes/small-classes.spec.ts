import { Injector } from '@angular/core';
import { Calculator } from './calculator';
import { ForgivingCalculator } from './forgiving-calculator';
import { GradeBook } from './grade-book';
import { PlainCalculator } from './plain-calculator';

describe('GradeBook', () => {
  it('stores grades in order, the missing ones too', () => {
    const book = new GradeBook();
    book.add(91, null, 0, 75);
    book.removeAt(3);
    expect(book.grades()).toEqual([91, null, 0]);
    book.clear();
    expect(book.grades()).toEqual([]);
  });

  it('takes the top of its scale', () => {
    const book = new GradeBook(5);
    book.add(5);
    expect(book.grades()).toEqual([5]);
  });

  for (const grade of [-1, 5.5, NaN]) {
    it(`refuses ${grade} on a scale to 5, and adds nothing`, () => {
      const book = new GradeBook(5);
      expect(() => book.add(3, grade)).toThrowError(RangeError, /from 0 to 5/);
      expect(book.grades()).toEqual([]);
    });
  }
});

describe('PlainCalculator', () => {
  const plain = new PlainCalculator();

  it('leaves out a missing grade, but counts a zero', () => {
    expect(plain.summarize([90, null, 0, 60], 100)).toEqual({
      count: 3,
      ungraded: 1,
      figures: { lowest: 0, highest: 90, average: 50, letter: 'F' },
    });
  });

  it('gives each letter from its mark upward, on any scale', () => {
    const letters = [4.5, 4.49, 4, 3.5, 3, 2.99].map(
      (n) => plain.summarize([n], 5).figures!.letter,
    );
    expect(letters.join('')).toBe('ABBCDF');
  });

  it('loses no letter to rounding', () => {
    const { average, letter } = plain.summarize([0.7, 0.7, 0.7], 1).figures!;
    expect(average).toBeLessThan(0.7);
    expect(letter).toBe('C');
  });

  it('takes more grades than fit on the call stack', () => {
    expect(plain.summarize(Array(250_000).fill(4), 5).figures!.lowest).toBe(4);
  });
});

describe('ForgivingCalculator', () => {
  it('drops the three lowest by value, and adds the standard deviation', () => {
    const grades = Object.freeze([100, 9, null, 80, 20, 30]);
    expect(new ForgivingCalculator().summarize(grades, 100)).toEqual({
      count: 2,
      ungraded: 1,
      figures: { lowest: 80, highest: 100, average: 90, letter: 'A', standardDeviation: 10 },
    });
  });

  it('has no figures when it has dropped every grade', () => {
    expect(new ForgivingCalculator().summarize([1, 2, 3], 5).figures).toBeNull();
  });
});

for (const useClass of [PlainCalculator, ForgivingCalculator]) {
  describe(`${useClass.name}, injected as the Calculator`, () => {
    const providers = [{ provide: Calculator, useClass, deps: [] }];
    const calculator = Injector.create({ providers }).get(Calculator);

    it('has no figures for an empty collection', () => {
      expect(calculator.summarize([], 5)).toEqual({ count: 0, ungraded: 0, figures: null });
      expect(calculator.summarize([null], 5)).toEqual({ count: 0, ungraded: 1, figures: null });
    });

    it('makes a result that cannot be changed', () => {
      const summary = calculator.summarize([1, 2, 3, 4], 5);
      expect(() => Object.assign(summary, { count: 9 })).toThrowError(TypeError);
      expect(() => Object.assign(summary.figures!, { average: 9 })).toThrowError(TypeError);
    });
  });
}
