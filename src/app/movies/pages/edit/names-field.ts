import { Component, computed, input, model } from '@angular/core';
import { FormValueControl } from '@angular/forms/signals';
import { NameKind } from '../../widgets/known-names';
import { NameChips } from '../../widgets/name-chips';
import { NamesDraft, namesIn } from './movie-draft';

/** Makes a form control of `NameChips`. */
@Component({
  selector: 'app-names-field',
  imports: [NameChips],
  template: `
    <app-name-chips
      [kind]="kind()"
      [chips]="chips()"
      [typed]="value().typed"
      (typedChange)="type($event)"
      (added)="add($event)"
      (removed)="remove($event)"
    />
  `,
})
export class NamesField implements FormValueControl<NamesDraft> {
  readonly value = model.required<NamesDraft>();
  readonly kind = input.required<NameKind>();

  protected readonly chips = computed(() => this.value().names.map((name) => ({ name })));

  protected type(typed: string): void {
    this.value.update(({ names }) => ({ names, typed }));
  }

  protected add(typed: string): void {
    this.value.update(({ names }) => ({ names: namesIn({ names, typed }), typed: '' }));
  }

  protected remove(name: string): void {
    this.value.update(({ names, typed }) => ({
      names: names.filter((other) => other !== name),
      typed,
    }));
  }
}
