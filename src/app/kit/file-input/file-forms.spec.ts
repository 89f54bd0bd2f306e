import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  FormControl,
  FormGroup,
  FormsModule,
  NgModel,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { disabled, form, FormField, minLength, required } from '@angular/forms/signals';
import { FileInput } from './file-input';
import { choose, fileOf } from './files.testing';

const REFUSAL = '“a.txt” is not a PNG or JPEG picture.';

function stateOf(control) {
  const { value, dirty, touched, errors } = control;
  const refusal = errors?.fileRefused?.message;
  return { value: value ?? [], dirty, touched, errors: Object.keys(errors ?? {}).sort(), refusal };
}

@Component({
  selector: 'app-reactive-files',
  imports: [FileInput, ReactiveFormsModule],
  template: `<form [formGroup]="group">
    <input
      type="file"
      appFileInput
      multiple
      accept="image/png,image/jpeg"
      formControlName="files"
    />
  </form>`,
})
class Reactive {
  input = viewChild(FileInput);
  group = new FormGroup({ files: new FormControl([], Validators.required) });
  state = () => stateOf(this.group.controls.files);
  write = (files) => this.group.setValue({ files });
  reset = () => this.group.reset();
  disable = (off) => (off ? this.group.disable() : this.group.enable());
}

@Component({
  selector: 'app-lone-files',
  imports: [FileInput, ReactiveFormsModule],
  template: `<input
    type="file"
    appFileInput
    multiple
    accept="image/png,image/jpeg"
    [formControl]="control"
  />`,
})
class LoneControl {
  input = viewChild(FileInput);
  control = new FormControl([], Validators.required);
  state = () => stateOf(this.control);
  write = (files) => this.control.setValue(files);
  reset = () => this.control.reset();
  disable = (off) => (off ? this.control.disable() : this.control.enable());
}

@Component({
  selector: 'app-template-files',
  imports: [FileInput, FormsModule],
  template: `<form>
    <input
      type="file"
      appFileInput
      multiple
      accept="image/png,image/jpeg"
      name="files"
      required
      [disabled]="off()"
      [(ngModel)]="files"
    />
  </form>`,
})
class TemplateDriven {
  input = viewChild(FileInput);
  model = viewChild(NgModel);
  files = signal([]);
  off = signal(false);
  state = () => ({ ...stateOf(this.model()), value: this.files() ?? [] });
  write = (files) => this.files.set(files);
  reset = () => this.model().reset();
  disable = (off) => this.off.set(off);
}

@Component({
  selector: 'app-signal-files',
  imports: [FileInput, FormField],
  template: `<form>
    <input
      type="file"
      appFileInput
      multiple
      accept="image/png,image/jpeg"
      [formField]="form.files"
    />
  </form>`,
})
class Signals {
  input = viewChild(FileInput);
  off = signal(false);
  form = form(signal({ files: [] }), (path) => {
    required(path.files);
    disabled(path.files, () => this.off());
  });
  write = (files) => this.form.files().value.set(files);
  reset = () => this.form().reset({ files: [] });
  disable = (off) => this.off.set(off);

  state() {
    const { value, dirty, touched, errors } = this.form.files();
    return {
      value: value(),
      dirty: dirty(),
      touched: touched(),
      errors: errors()
        .map(({ kind }) => kind)
        .sort(),
      refusal: errors().find(({ kind }) => kind === 'fileRefused')?.message,
    };
  }
}

for (const [system, Host] of Object.entries({ Reactive, LoneControl, TemplateDriven, Signals })) {
  describe(`FileInput in a form: ${system}`, () => {
    const poster = fileOf('poster.png');
    const text = fileOf('a.txt', 'text/plain');
    const FRESH = {
      value: [],
      dirty: false,
      touched: false,
      errors: ['required'],
      refusal: undefined,
    };
    let fixture;
    let host;
    let element;

    async function after(action: () => unknown) {
      action();
      await fixture.whenStable();
      // ngModel writes to its control a microtask after the render.
      await fixture.whenStable();
      return host.state();
    }

    beforeEach(async () => {
      fixture = TestBed.createComponent(Host);
      host = fixture.componentInstance;
      await fixture.whenStable();
      await fixture.whenStable();
      element = fixture.nativeElement.querySelector('input');
    });

    it('requires a file, and gives a File[] once there is one', async () => {
      expect(host.state()).toEqual(FRESH);
      const state = await after(() => choose(element, poster));
      expect(state).toEqual({ ...FRESH, value: [poster], dirty: true, errors: [] });
      expect(state.value[0]).toBe(poster);
    });

    it("lets the browser's own validation pass once there is a file", async () => {
      await after(() => choose(element, poster));
      expect(element.checkValidity()).toBeTrue();
    });

    it('takes files from code, and stays pristine', async () => {
      expect(await after(() => host.write([poster]))).toEqual({
        ...FRESH,
        value: [poster],
        errors: [],
      });
      expect(host.input().value()[0]).toBe(poster);
      expect((await after(() => host.write([]))).errors).toEqual(['required']);
    });

    it('is touched when it is left', async () => {
      expect((await after(() => element.dispatchEvent(new Event('blur')))).touched).toBeTrue();
    });

    it('makes a refused file an error at once, until the next good choice', async () => {
      expect(await after(() => choose(element, text))).toEqual(
        jasmine.objectContaining({
          touched: true,
          errors: ['fileRefused', 'required'],
          refusal: REFUSAL,
        }),
      );
      expect((await after(() => choose(element, poster))).errors).toEqual([]);
    });

    it('keeps the good part of a choice, and lets the error be dismissed', async () => {
      const state = await after(() => choose(element, text, poster, text));
      expect([state.value.length, state.refusal]).toEqual([1, `${REFUSAL} ${REFUSAL}`]);
      expect(await after(() => host.input().reset())).toEqual(
        jasmine.objectContaining({ value: [poster], errors: [] }),
      );
    });

    it('forgets files and refusals on a reset', async () => {
      await after(() => choose(element, poster, text));
      expect(await after(host.reset)).toEqual(FRESH);
      expect(host.input().value()).toEqual([]);
      await after(() => choose(element, text));
      expect(await after(host.reset)).toEqual(FRESH);
    });

    it('takes files that it is offered as a choice', async () => {
      expect(await after(() => host.input().offer([poster, text]))).toEqual(
        jasmine.objectContaining({ value: [poster], dirty: true, refusal: REFUSAL }),
      );
    });

    it('takes nothing and has no errors while it is disabled', async () => {
      await after(() => host.disable(true));
      expect(element.disabled).toBeTrue();
      expect(await after(() => host.input().offer([poster]))).toEqual({ ...FRESH, errors: [] });
      expect(await after(() => host.disable(false))).toEqual(FRESH);
      expect(element.disabled).toBeFalse();
    });
  });
}

describe('a Signal Form whose FileInput is not rendered', () => {
  it('can require a file with minLength', () => {
    const files = TestBed.runInInjectionContext(() =>
      form(signal<File[]>([]), (path) => minLength(path, 1, { message: 'Add a photo.' })),
    );
    expect(
      files()
        .errors()
        .map(({ message }) => message),
    ).toEqual(['Add a photo.']);
    files().value.set([fileOf('poster.png')]);
    expect(files().valid()).toBeTrue();
  });
});
