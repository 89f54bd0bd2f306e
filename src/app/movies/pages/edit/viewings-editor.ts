import {
  afterNextRender,
  Component,
  ElementRef,
  inject,
  Injector,
  input,
  viewChild,
} from '@angular/core';
import { FieldTree } from '@angular/forms/signals';
import { Clock } from '@platform/clock';
import { setField } from '@ui/set-field';
import { toViewingDraft } from '../../widgets/viewing-draft';
import { ViewingFields } from '../../widgets/viewing-fields';
import { MovieDraft } from './movie-draft';

/** The part of the form that adds, changes and removes viewings. */
@Component({
  selector: 'app-viewings-editor',
  imports: [ViewingFields],
  template: `
    <h2>Viewings</h2>
    @for (viewing of fields().viewings; track $index) {
      <div class="card" role="group" [attr.aria-label]="'Viewing ' + ($index + 1)">
        <app-viewing-fields [viewing]="viewing" />
        <button
          type="button"
          class="button small quiet"
          [attr.aria-label]="'Remove viewing ' + ($index + 1)"
          (click)="remove($index)"
        >
          <span class="icon icon-close"></span>
        </button>
      </div>
    }
    <div>
      <button #adder type="button" class="button" (click)="add()">
        <span class="icon icon-plus"></span>Add a viewing
      </button>
    </div>
  `,
  styles: `
    .card {
      position: relative;

      > .button {
        position: absolute;
        inset: 0.4rem 0.4rem auto auto;
      }
    }
  `,
  host: { class: 'stack' },
})
export class ViewingsEditor {
  readonly fields = input.required<FieldTree<MovieDraft>>();

  private readonly clock = inject(Clock);
  private readonly injector = inject(Injector);
  private readonly adder = viewChild.required<ElementRef<HTMLElement>>('adder');

  protected add(): void {
    const { viewings, watched } = this.fields();
    const earlier = viewings().value();
    const viewing = toViewingDraft({ date: this.clock.today(), rewatch: earlier.length > 0 });
    setField(viewings, [...earlier, viewing]);
    if (!watched().value()) setField(watched, true);
    afterNextRender(() => viewings[earlier.length].date().focusBoundControl(), {
      injector: this.injector,
    });
  }

  protected remove(index: number): void {
    const { viewings } = this.fields();
    setField(viewings, viewings().value().toSpliced(index, 1));
    this.adder().nativeElement.focus();
  }
}
