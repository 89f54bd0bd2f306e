import {
  asBoolean,
  asNumber,
  asText,
  HydrationError,
  listOf,
  nullable,
  showValue,
} from './converters';
import { hydrate } from './hydrate';

describe('converters', () => {
  it('read every spelling of true and false', () => {
    expect([true, ' True ', 1, '1'].map(asBoolean)).toEqual([true, true, true, true]);
    expect([false, ' False ', 0, '0'].map(asBoolean)).toEqual([false, false, false, false]);
    expect(() => asBoolean('')).toThrowError(HydrationError);
  });

  it('read a number as text, and text as a number', () => {
    expect([asText(7), asNumber(' 3.5 ')]).toEqual(['7', 3.5]);
  });

  for (const value of [' ', Infinity, NaN, true, null]) {
    it(`take ${showValue(value)} for no number`, () => {
      expect(() => asNumber(value)).toThrowError(HydrationError, /must be a number/);
    });
  }

  it('convert what is not null', () => {
    expect([null, '2'].map(nullable(asNumber))).toEqual([null, 2]);
  });

  it('show only the start of a long text', () => {
    expect(showValue('x'.repeat(500))).toBe(`"${'x'.repeat(40)}"`);
  });

  it("name the place of an error of the converter's own", () => {
    const throwing = (thrown) => () =>
      listOf(() => {
        throw thrown;
      })(['a']);
    expect(throwing(new RangeError('Too late.'))).toThrowError(
      HydrationError,
      '0 is not valid: Too late.',
    );
    expect(throwing('No.')).toThrowError(HydrationError, '0 is not valid: "No."');
    expect(String(new HydrationError('is odd'))).toBe('HydrationError: The value is odd');
  });
});

describe('hydrate', () => {
  class Card {
    details = null;
    flip = () => 'flipped';
  }

  it('takes a field without a type as it is, and keeps one that holds a function', () => {
    const card = hydrate({ details: { a: 1 }, flip: 'gone' }, Card);
    expect([card.details, card.flip()]).toEqual([{ a: 1 }, 'flipped']);
  });

  it('keeps the default for undefined', () => {
    expect(hydrate({ details: undefined }, Card).details).toBeNull();
  });
});
