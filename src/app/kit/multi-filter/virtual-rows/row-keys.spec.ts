import { stepOf } from './row-keys';

const KEYS = ['ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'End', 'Home', 'a'];
const ALL = [1, -1, 10, -10, 500, -500, 0];
const NONE = KEYS.map(() => 0);

function stepsIn(tag, attributes = {}, options = {}) {
  const target = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, value);
  return KEYS.map((key) => stepOf({ key, target, ...options } as KeyboardEvent, 10, 500));
}

describe('stepOf', () => {
  it('moves from links, buttons and inputs that need no keys', () => {
    expect(stepsIn('a')).toEqual(ALL);
    expect(stepsIn('div', { contenteditable: 'false' })).toEqual(ALL);
    for (const type of ['checkbox', 'button', 'submit', 'reset', 'image', 'file', 'color']) {
      expect(stepsIn('input', { type })).withContext(type).toEqual(ALL);
    }
  });

  it('leaves Home and End to a line of text', () => {
    for (const type of ['text', 'search', 'url', 'tel', 'email', 'password']) {
      expect(stepsIn('input', { type })).withContext(type).toEqual([1, -1, 10, -10, 0, 0, 0]);
    }
  });

  it('leaves every key to a field that uses them', () => {
    for (const type of ['number', 'date', 'range', 'radio']) {
      expect(stepsIn('input', { type })).withContext(type).toEqual(NONE);
    }
    expect(stepsIn('input', { list: 'names' })).toEqual(NONE);
    expect(stepsIn('textarea')).toEqual(NONE);
    expect(stepsIn('select')).toEqual(NONE);
    expect(stepsIn('div', { contenteditable: '' })).toEqual(NONE);
  });

  it('ignores a key that is taken, held with Alt or part of a composition', () => {
    for (const flag of ['defaultPrevented', 'altKey', 'isComposing']) {
      expect(stepsIn('a', {}, { [flag]: true })).toEqual(NONE);
    }
  });
});
