import { TestBed } from '@angular/core/testing';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { pristineGroup } from './pristine-group';

describe('pristineGroup', () => {
  const tag = (text = '') => new FormControl(text, Validators.required);
  const create = (controls, rows?) =>
    TestBed.runInInjectionContext(() => pristineGroup(new FormGroup(controls), rows));

  it('follows changes made by code, and those of disabled controls', () => {
    const form = create({ id: new FormControl({ value: 1, disabled: true }) });
    expect([form.value(), form.dirty()]).toEqual([{ id: 1 }, false]);
    form.group.setValue({ id: 2 });
    expect([form.value(), form.dirty()]).toEqual([{ id: 2 }, true]);
    form.reset();
    expect([form.value(), form.dirty(), form.group.disabled]).toEqual([{ id: 1 }, false, true]);
    form.group.markAsDirty();
    expect(form.dirty()).toBeTrue();
  });

  it('puts back rows and controls that were removed, moved or added', () => {
    const [a, b] = [tag('a'), tag('b')];
    const tags = new FormArray([a, b]);
    const form = create({ tags, note: tag('n') });
    tags.removeAt(0);
    tags.push(tag('c'));
    form.group.removeControl('note');
    form.group.addControl('extra', tag());
    form.reset();
    expect(form.value()).toEqual({ tags: ['a', 'b'], note: 'n' });
    expect(tags.at(0)).toBe(a);
  });

  it('keeps the rows of the last save, and not one added during it', async () => {
    const tags = new FormArray([tag('a')]);
    const form = create({ tags });
    tags.push(tag('b'));
    await form.save(() => tags.push(tag('c')));
    expect([form.value(), form.dirty()]).toEqual([{ tags: ['a', 'b', 'c'] }, true]);
    tags.clear();
    form.reset();
    expect(form.value()).toEqual({ tags: ['a', 'b'] });
  });

  it('loads a record with more or fewer rows, at any depth', () => {
    const order = () => new FormGroup({ lines: new FormArray([]) });
    const form = create({ orders: new FormArray([]) }, { orders: order, 'orders.lines': tag });
    for (const orders of [[{ lines: ['a', 'b'] }, { lines: [] }], [{ lines: ['c'] }]]) {
      form.load({ orders });
      form.reset();
      expect([form.value(), form.dirty()]).toEqual([{ orders }, false]);
    }
  });

  it('names the array for which it cannot make a row', () => {
    const form = create({ tags: new FormArray([]) });
    expect(() => form.load({ tags: ['a'] })).toThrowError(/"tags" needs another row/);
  });

  it('shares no array with its baseline', () => {
    const form = create({ tags: new FormControl(['a']) });
    for (let round = 0; round < 2; round++) {
      form.group.value.tags.push('b');
      form.reset();
      expect(form.value()).toEqual({ tags: ['a'] });
    }
  });

  it('waits for a validator that ends without an event', async () => {
    const answer = Promise.withResolvers<null>();
    const form = create({ name: tag('a') });
    form.group.setAsyncValidators(() => answer.promise);
    form.group.updateValueAndValidity({ emitEvent: false });
    const saved = form.save(() => undefined);
    answer.resolve(null);
    expect(await saved).toBeTrue();
  });
});
