import { HttpErrorResponse } from '@angular/common/http';
import { Component, resource } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { debounce, FormField, required, validateAsync } from '@angular/forms/signals';
import { EMPTY, of, throwError } from 'rxjs';
import { FieldErrors } from './field-errors';
import { pristineForm } from './pristine-form';
import { pristineGroup } from './pristine-group';

const ADA = { name: 'Ada', city: 'London', pets: [{ id: 0, name: 'Puff' }] };
const plain = (value) => JSON.parse(JSON.stringify(value));
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** The name "Slow" is checked by a server, which answers when the test says so. */
class Checked {
  isFree = Promise.withResolvers<boolean>();
  check = (name) => (name === 'Slow' ? this.isFree.promise : Promise.resolve(true));
}

@Component({
  selector: 'app-saving-signals',
  imports: [FormField],
  template: `
    <input id="name" [formField]="form.fields.name" />
    <input id="city" [formField]="form.fields.city" />
  `,
})
class SignalForm extends Checked {
  form = pristineForm(ADA, (path) => {
    required(path.name);
    debounce(path.city, 'blur');
    validateAsync(path.name, {
      params: ({ value }) => value(),
      factory: (params) => resource({ params, loader: ({ params }) => this.check(params) }),
      onSuccess: (isFree) => (isFree ? null : { kind: 'taken' }),
      onError: () => null,
    });
  });

  private at = (path) => path.reduce((field, key) => field[key], this.form.fields)();
  isDirty = (...path) => this.at(path).dirty();
  isTouched = (...path) => this.at(path).touched();
  messageOn = (...path) =>
    this.at(path)
      .errors()
      .filter(({ kind }) => kind === 'server')
      .map(({ message }) => message)
      .join(' ');
}

@Component({
  selector: 'app-saving-group',
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form.group">
      <input id="name" formControlName="name" />
      <input id="city" formControlName="city" />
    </form>
  `,
})
class ReactiveForm extends Checked {
  private pet = () => new FormGroup({ id: new FormControl(0), name: new FormControl('Puff') });
  form = pristineGroup(
    new FormGroup({
      name: new FormControl('Ada', Validators.required, async ({ value }) =>
        (await this.check(value)) ? null : { taken: true },
      ),
      city: new FormControl('London', { updateOn: 'blur' }),
      pets: new FormArray([this.pet()]),
    }),
    { pets: this.pet },
  );

  private at = (path) => (path.length ? this.form.group.get(path) : this.form.group);
  isDirty = (...path) => this.at(path).dirty;
  isTouched = (...path) => this.at(path).touched;
  messageOn = (...path) => this.at(path).getError('server') ?? '';
}

for (const [name, Host] of Object.entries({
  pristineForm: SignalForm,
  pristineGroup: ReactiveForm,
})) {
  describe(`saving a ${name}`, () => {
    let fixture;
    let host;
    let form;
    const input = (id) => fixture.nativeElement.querySelector(`#${id}`);
    const refuse = (errors) => () => Promise.reject(new FieldErrors(errors));

    async function settle() {
      TestBed.tick();
      await nextTask();
      TestBed.tick();
    }

    async function type(id, text) {
      input(id).focus();
      input(id).value = text;
      input(id).dispatchEvent(new Event('input'));
      await settle();
    }

    beforeEach(async () => {
      fixture = TestBed.createComponent(Host);
      host = fixture.componentInstance;
      form = host.form;
      await fixture.whenStable();
      await type('name', 'Bo');
    });

    for (const [kind, answer] of Object.entries({
      'an observable': () => of(1, 2),
      'a promise of a receipt': () => Promise.resolve({ ok: true }),
      'a promise of null': () => Promise.resolve(null),
      'a plain value': () => 'Saved',
    })) {
      it(`takes ${kind}, and makes what it sent the baseline`, async () => {
        expect(form.dirty()).toBeTrue();
        expect(await form.save(answer)).toBeTrue();
        expect([form.dirty(), host.isDirty('name'), host.isTouched('name')]).toEqual([
          false,
          false,
          false,
        ]);
        await type('name', 'Cy');
        form.reset();
        expect(plain(form.value())).toEqual({ ...ADA, name: 'Bo' });
        expect(form.dirty()).toBeFalse();
      });
    }

    it('saves the text of a field that was not left yet', async () => {
      const action = jasmine.createSpy();
      await type('city', 'Paris');
      await form.save(action);
      expect(action).toHaveBeenCalledOnceWith({ ...ADA, name: 'Bo', city: 'Paris' });
    });

    it('adopts the values that the server returns, and only those of its fields', async () => {
      const pets = [
        { id: 7, name: 'Puff' },
        { id: 8, name: 'Rex' },
      ];
      await form.save((draft) => of({ ...draft, name: 'BO', pets, etag: 'x' }));
      await settle();
      expect([input('name').value, form.dirty()]).toEqual(['BO', false]);
      form.reset();
      expect(plain(form.value())).toEqual({ ...ADA, name: 'BO', pets });
    });

    it('adopts a part of an answer when told how', async () => {
      await form.save(() => ({ data: { city: 'LONDON' } }), { adopt: ({ data }) => data });
      expect(plain(form.value())).toEqual({ ...ADA, name: 'Bo', city: 'LONDON' });
    });

    it("keeps keys typed during the save as unsaved changes, over the server's values", async () => {
      await form.save(async (draft) => {
        await type('city', 'Paris');
        return { ...draft, name: 'BO', city: 'LONDON' };
      });
      await settle();
      expect([input('name').value, input('city').value]).toEqual(['BO', 'Paris']);
      expect([form.dirty(), host.isDirty('name'), host.isDirty('city')]).toEqual([
        true,
        false,
        true,
      ]);
      form.reset();
      expect(form.value().city).toBe('LONDON');
    });

    it("shows a server's errors on their fields, until those change", async () => {
      const errors = { Name: ['Taken.', 'Short.'], 'pets[0].name': 'No pets.', other: 'Closed.' };
      const response = new HttpErrorResponse({ status: 400, error: { errors } });
      expect(await form.save(() => throwError(() => response))).toBeFalse();
      expect([host.messageOn('name'), host.messageOn('pets', 0, 'name'), host.messageOn()]).toEqual(
        ['Taken. Short.', 'No pets.', 'Closed.'],
      );
      expect([form.dirty(), host.isTouched('name')]).toEqual([true, true]);
      await type('name', 'Cy');
      expect([host.messageOn('name'), host.messageOn('pets', 0, 'name'), host.messageOn()]).toEqual(
        ['', 'No pets.', ''],
      );
    });

    it('focuses the refused field', async () => {
      await form.save(refuse({ city: 'Unknown.' }));
      await settle();
      expect(document.activeElement).toBe(input('city'));
    });

    it("reads a server's errors of another shape when told how", async () => {
      await form.save(() => Promise.reject('city'), {
        errors: (field) => ({ [field]: 'Unknown.' }),
      });
      expect(host.messageOn('city')).toBe('Unknown.');
    });

    it('drops an error about text that was changed during the save, and keeps the focus', async () => {
      await form.save(async () => {
        await type('name', 'Cy');
        throw new FieldErrors({ name: 'Taken.', city: 'Unknown.' });
      });
      expect([host.messageOn('name'), host.messageOn('city')]).toEqual(['', 'Unknown.']);
      await settle();
      expect(document.activeElement).toBe(input('name'));
    });

    it('asks the server again after a refusal, and forgets one on a reset', async () => {
      await form.save(refuse({ city: 'Unknown.' }));
      expect(await form.save(() => undefined)).toBeTrue();
      await form.save(refuse({ city: 'Unknown.' }));
      form.reset();
      expect(host.messageOn('city')).toBe('');
    });

    it('rejects for any other failure, and is then ready again', async () => {
      const response = new HttpErrorResponse({ status: 500, error: { errors: { db: 'Down.' } } });
      await expectAsync(form.save(() => throwError(() => response))).toBeRejectedWith(response);
      expect([form.dirty(), form.saving()]).toEqual([true, false]);
    });

    it('has saved nothing when the observable completes empty', async () => {
      expect([await form.save(() => EMPTY), form.dirty()]).toEqual([false, true]);
    });

    it('sends nothing while invalid, and focuses the field', async () => {
      const action = jasmine.createSpy();
      await type('name', '');
      input('city').focus();
      expect(await form.save(action)).toBeFalse();
      expect(action).not.toHaveBeenCalled();
      await settle();
      expect(document.activeElement).toBe(input('name'));
    });

    for (const isFree of [true, false]) {
      it(`waits for an async validator that ${isFree ? 'passes' : 'fails'}`, async () => {
        const action = jasmine.createSpy();
        await type('name', 'Slow');
        const saved = form.save(action);
        await settle();
        expect([form.saving(), action.calls.count(), await form.save(action)]).toEqual([
          true,
          0,
          false,
        ]);
        host.isFree.resolve(isFree);
        expect([await saved, action.calls.count(), form.saving()]).toEqual([
          isFree,
          +isFree,
          false,
        ]);
      });
    }

    it('gives up waiting when its page goes, or another record is loaded', async () => {
      const action = jasmine.createSpy();
      await type('name', 'Slow');
      const overtaken = form.save(action);
      form.load(ADA);
      expect(await overtaken).toBeFalse();
      await type('name', 'Slow');
      const orphaned = form.save(action);
      fixture.destroy();
      expect(await orphaned).toBeFalse();
      expect(action).not.toHaveBeenCalled();
    });

    it('leaves a record alone that was loaded during the save', async () => {
      const other = { ...ADA, name: 'Cy', pets: [] };
      expect(await form.save((draft) => (form.load(other), draft))).toBeTrue();
      expect([plain(form.value()), form.dirty()]).toEqual([other, false]);
    });
  });
}
