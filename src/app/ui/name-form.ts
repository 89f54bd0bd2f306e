import { afterNextRender, Component, ElementRef, input, output, viewChild } from '@angular/core';
import { Value } from '../kit/multi-filter/column-index/dictionary';

let formCount = 0;

/** Asks in place for one name: of a tag, a list or a saved filter. */
@Component({
  selector: 'app-name-form',
  template: `
    <form class="cluster" (submit)="submit($event)" (keydown.escape)="cancel($event)" tabindex="-1">
      <input
        #name
        required
        pattern=".*\\S.*"
        autocomplete="off"
        [attr.aria-label]="label()"
        [attr.list]="listId"
        [placeholder]="label()"
        [value]="initial()"
      />
      <datalist [id]="listId">
        @for (suggestion of suggestions(); track $index) {
          <option [value]="suggestion"></option>
        }
      </datalist>
      <button type="submit" class="button small primary">{{ action() }}</button>
      <button type="button" class="button small quiet" (click)="cancel($event)">Cancel</button>
    </form>
  `,
  styles:
    'input { flex: 1 1 11rem; min-height: 2rem; padding-block: 0.2rem; } form { outline: none; }',
})
export class NameForm {
  readonly label = input.required<string>();
  readonly action = input.required<string>();
  readonly initial = input('');
  readonly suggestions = input<readonly Value[]>([]);
  readonly named = output<string>();
  readonly cancelled = output();

  private readonly field = viewChild.required<ElementRef<HTMLInputElement>>('name');

  protected readonly listId = `suggestions-${++formCount}`;

  constructor() {
    afterNextRender(() => {
      this.field().nativeElement.focus();
      this.field().nativeElement.select();
    });
  }

  protected submit(event: Event): void {
    event.preventDefault();
    this.named.emit(this.field().nativeElement.value.trim());
  }

  protected cancel(event: Event): void {
    // Escape would also close a sheet around the form.
    event.preventDefault();
    this.cancelled.emit();
  }
}
