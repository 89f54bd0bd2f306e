import { Component } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { debounce, FormField, required } from '@angular/forms/signals';
import { FieldMarks } from './field-marks';
import { pristineForm } from './pristine-form';

const INITIAL = { name: 'Ada', city: 'London', job: 'Analyst', pets: [{ name: 'Puff' }] };

@Component({
  imports: [FormField, FieldMarks],
  template: `
    <input id="name" [formField]="form.fields.name" />
    <input id="city" [formField]="form.fields.city" />
    <input id="job" [formField]="form.fields.job" />
    @for (pet of form.fields.pets; track $index) {
      <input id="pet" [formField]="pet.name" />
    }
  `,
})
class Host {
  debounce = Promise.withResolvers<void>();
  form = pristineForm(INITIAL, (path) => {
    required(path.job);
    required(path.name);
    debounce(path.city, () => this.debounce.promise);
    debounce(path.job, 'blur');
  });
}

describe('pristineForm', () => {
  let fixture: ComponentFixture<Host>;
  let form: Host['form'];

  const input = (id: string): HTMLInputElement => fixture.nativeElement.querySelector(`#${id}`);
  const marked = (mark: string) =>
    [...fixture.nativeElement.querySelectorAll(mark)].map(({ id }) => id);

  async function type(id: string, text: string, ...events: string[]) {
    input(id).value = text;
    ['input', ...events].forEach((name) => input(id).dispatchEvent(new Event(name)));
    await fixture.whenStable();
  }

  async function endDebounce() {
    fixture.componentInstance.debounce.resolve();
    await new Promise((resolve) => setTimeout(resolve));
    await fixture.whenStable();
  }

  beforeEach(async () => {
    fixture = TestBed.createComponent(Host);
    form = fixture.componentInstance.form;
    await fixture.whenStable();
  });

  it('starts pristine, then marks the edited field and the form', async () => {
    expect(form.dirty()).toBeFalse();
    await type('city', 'Paris');
    expect(marked('.is-dirty')).toEqual(['city']);
    expect(form.dirty()).toBeTrue();
  });

  it('updates at once, after a debounce or on blur', async () => {
    await type('name', 'Bo');
    await type('city', 'Paris');
    await type('job', 'Cook');
    expect(form.value()).toEqual(jasmine.objectContaining({ name: 'Bo', city: 'London' }));
    await endDebounce();
    expect(form.value()).toEqual(jasmine.objectContaining({ city: 'Paris', job: 'Analyst' }));
    await type('job', 'Cook', 'blur');
    expect(form.value().job).toBe('Cook');
  });

  it('counts a change made by code as dirty', () => {
    form.fields.pets().value.set([]);
    expect(form.dirty()).toBeTrue();
  });

  it('does not let debounced text come back after a reset', async () => {
    await type('city', 'Paris');
    form.reset();
    await endDebounce();
    expect([form.value().city, input('city').value]).toEqual(['London', 'London']);
    expect(form.dirty()).toBeFalse();
  });

  it('shows an error once the field is touched, and no longer after a reset', async () => {
    form.load({ ...INITIAL, name: '' });
    await type('name', '');
    expect(marked('.is-invalid')).toEqual([]);
    await type('name', '', 'blur');
    expect(marked('.is-invalid[aria-invalid=true]')).toEqual(['name']);
    form.reset();
    await fixture.whenStable();
    expect(marked('.is-invalid, .is-dirty, [aria-invalid]')).toEqual([]);
  });

  it('shares no nested array with the baseline, the caller or the action', async () => {
    form.value().pets[0].name = 'Changed in place';
    form.reset();
    await form.save(async (draft) => void draft.pets.pop());
    form.value().pets.pop();
    form.reset();
    expect(JSON.stringify(form.value().pets)).toBe('[{"name":"Puff"}]');
    expect(INITIAL.pets).toEqual([{ name: 'Puff' }]);
  });

  it('saves keys that still wait for their debounce, as the new baseline', async () => {
    const action = jasmine.createSpy().and.resolveTo();
    await type('city', 'Paris');
    expect(await form.save(action)).toBeTrue();
    expect(action).toHaveBeenCalledOnceWith({ ...INITIAL, city: 'Paris' });
    expect(form.dirty()).toBeFalse();
    await type('city', 'Rome', 'blur');
    form.reset();
    expect(form.value().city).toBe('Paris');
  });

  it('focuses the first invalid field and saves nothing', async () => {
    const action = jasmine.createSpy();
    await type('job', '');
    await type('name', '');
    expect(await form.save(action)).toBeFalse();
    expect(document.activeElement).toBe(input('name'));
    expect(action).not.toHaveBeenCalled();
  });

  it('keeps the values and the old baseline when the save fails', async () => {
    await type('name', 'Bo');
    await expectAsync(form.save(() => Promise.reject(new Error('Full')))).toBeRejectedWithError();
    expect([form.value().name, form.dirty()]).toEqual(['Bo', true]);
    form.reset();
    expect(form.value().name).toBe('Ada');
  });

  it('keeps keys typed during the save, and leaves only those dirty', async () => {
    await type('name', 'Bo');
    await form.save(async () => {
      await type('city', 'Paris');
      await type('pet', 'Rex');
    });
    await fixture.whenStable();
    expect([input('city').value, input('pet').value]).toEqual(['Paris', 'Rex']);
    expect(marked('.is-dirty')).toEqual(['city', 'pet']);
  });

  it('keeps a record that was loaded during the save as the baseline', async () => {
    await form.save(async () => form.load({ ...INITIAL, name: 'Cy' }));
    form.reset();
    expect(form.value().name).toBe('Cy');
  });
});
