import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { form, FormField } from '@angular/forms/signals';
import { FileInput } from './file-input';
import { provideFileWords } from './file-words';
import { choose, fileOf, transferOf } from './files.testing';

@Component({
  imports: [FileInput, FormField],
  template: `
    <input
      type="file"
      appFileInput
      multiple
      [accept]="accept()"
      [maxBytes]="10"
      [(value)]="files"
      (picked)="picked($event)"
      (refused)="refused($event)"
    />
    <input type="file" appFileInput [formField]="form.posters" />
  `,
})
class Host {
  accept = signal('image/*');
  files = signal<File[]>([]);
  form = form(signal({ posters: [] as File[] }));
  picked = jasmine.createSpy('picked');
  refused = jasmine.createSpy('refused');
}

describe('FileInput', () => {
  const poster = fileOf('poster.png');

  async function setUp() {
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    const [input, field] = fixture.nativeElement.querySelectorAll('input');
    return { fixture, host: fixture.componentInstance, input, field };
  }

  it('binds the chosen files, and passes its rules to the picker', async () => {
    const { host, input, field } = await setUp();
    choose(input, poster, fileOf('second.png'));
    expect(host.files().map(({ name }) => name)).toEqual(['poster.png', 'second.png']);
    expect([input.accept, input.multiple, field.multiple]).toEqual(['image/*', true, false]);
  });

  it('empties the element, so that the same file can be chosen twice', async () => {
    const { host, input } = await setUp();
    choose(input, poster);
    expect(input.files.length).toBe(0);
    choose(input, poster);
    expect(host.picked).toHaveBeenCalledTimes(2);
  });

  it('keeps its value when the picker is cancelled or the file refused', async () => {
    const { host, input } = await setUp();
    choose(input, poster);
    choose(input);
    choose(input, fileOf('huge.png', 'image/png', 11));
    expect(host.files()[0]).toBe(poster);
    expect(host.refused).toHaveBeenCalledOnceWith([jasmine.objectContaining({ reason: 'size' })]);
  });

  it('works as the control of a Signal Form', async () => {
    const { fixture, host, field } = await setUp();
    const posters = host.form.posters();
    choose(field, poster);
    field.dispatchEvent(new Event('blur'));
    await fixture.whenStable();
    expect(posters.value()[0]).toBe(poster);
    expect([posters.dirty(), posters.touched()]).toEqual([true, true]);

    posters.reset([]);
    await fixture.whenStable();
    expect(fixture.debugElement.children[1].injector.get(FileInput).value()).toEqual([]);
  });

  it('refuses in the words that are provided, and in English for the rest', async () => {
    const wrongType = (name, [{ family }]) => `${name} : pas une ${family}`;
    TestBed.configureTestingModule({ providers: [provideFileWords(() => ({ wrongType }))] });
    const { host, input } = await setUp();
    choose(input, fileOf('a.txt', 'text/plain'), fileOf('b.png', 'image/png', 11));
    expect(host.refused.calls.argsFor(0)[0].map(({ message }) => message)).toEqual([
      'a.txt : pas une image',
      '“b.png” is 11 bytes, over the limit of 10 bytes.',
    ]);
  });

  it('has the picker show files by their extension too', async () => {
    const { fixture, host, input, field } = await setUp();
    host.accept.set('text/csv, .csv, image/jpeg');
    await fixture.whenStable();
    expect(input.accept).toBe('text/csv,.csv,image/jpeg,.jpg,.jpeg,.jfif');
    expect(field.hasAttribute('accept')).toBeFalse();
  });

  it('takes a file that was chosen before the page was hydrated', async () => {
    const fixture = TestBed.createComponent(Host);
    fixture.nativeElement.querySelector('input').files = transferOf(poster).files;
    await fixture.whenStable();
    expect(fixture.componentInstance.files()[0]).toBe(poster);
  });
});
