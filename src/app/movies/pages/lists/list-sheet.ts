import {
  Component,
  inject,
  input,
  linkedSignal,
  output,
  untracked,
  viewChild,
} from '@angular/core';
import { form, FormField } from '@angular/forms/signals';
import { Sheet } from '@ui/sheet';
import { ListDetails, Lists } from '../../data/lists';

/** Names and describes a list: a new one, unless it is given a name. */
@Component({
  selector: 'app-list-sheet',
  imports: [FormField, Sheet],
  template: `
    <app-sheet
      [heading]="name() ? 'Edit the list' : 'New list'"
      [unsaved]="fields.description().dirty"
      (closed)="closed.emit()"
    >
      <form class="stack" novalidate (submit)="save($event)">
        <label class="field">
          <span>Name</span>
          <input data-first autocomplete="off" [formField]="fields.name" />
        </label>
        <label class="field">
          <span>Description</span>
          <textarea rows="5" [formField]="fields.description"></textarea>
        </label>
        <button type="submit" class="button primary">{{ name() ? 'Save' : 'Create list' }}</button>
      </form>
    </app-sheet>
  `,
  styles: ':host { display: contents; } button { align-self: end; min-width: 6rem; }',
})
export class ListSheet {
  readonly name = input<string>();
  /** With the name that the list has now. */
  readonly saved = output<string>();
  readonly closed = output();

  private readonly lists = inject(Lists);
  private readonly sheet = viewChild.required(Sheet);
  private readonly draft = linkedSignal<ListDetails>(() => {
    const name = this.name() ?? '';
    return { name, description: untracked(() => this.lists.descriptionOf(name)) };
  });

  protected readonly fields = form(this.draft);

  protected save(event: Event): Promise<void> {
    event.preventDefault();
    const { name: typed, description } = this.draft();
    const name = typed === this.name() ? typed : typed.trim();
    return this.sheet().closeAfter(async () => {
      await this.lists.save({ name, description: description.trim() }, this.name());
      this.saved.emit(name);
    });
  }
}
