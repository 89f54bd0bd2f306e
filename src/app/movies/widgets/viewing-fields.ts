import { Component, input } from '@angular/core';
import { FieldTree, FormField } from '@angular/forms/signals';
import { FieldMarks } from '../../kit/pristine-forms/field-marks';
import { FieldError } from '../../ui/field-error';
import { setField } from '../../ui/set-field';
import { StarRating } from './star-rating';
import { NOT_A_DATE, ViewingDraft } from './viewing-draft';

let nextId = 0;

/** The controls of one viewing. */
@Component({
  selector: 'app-viewing-fields',
  imports: [FieldError, FieldMarks, FormField, StarRating],
  template: `
    @let fields = viewing();
    <div class="row">
      <div class="field">
        <label [for]="id + '-date'">Date</label>
        <input
          type="date"
          [id]="id + '-date'"
          [formField]="fields.date"
          [attr.aria-describedby]="id + '-error'"
        />
        <app-field-error [id]="id + '-error'" [of]="fields.date" [unreadable]="notADate" />
      </div>
      <div class="field">
        <span aria-hidden="true">Stars</span>
        <app-star-rating
          label="Stars for this viewing"
          [class.is-dirty]="fields.rating().dirty()"
          [value]="fields.rating().value()"
          (valueChange)="setField(fields.rating, $event)"
        />
      </div>
      <label class="choice"><input type="checkbox" [formField]="fields.rewatch" />Rewatch</label>
    </div>
    <div class="field">
      <label [for]="id + '-review'">Review</label>
      <textarea [id]="id + '-review'" [formField]="fields.review"></textarea>
    </div>
  `,
  styleUrl: '../../ui/field-marks.css',
  styles: `
    .row {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      gap: 0.25rem 1.5rem;
    }

    app-star-rating {
      --star-size: var(--viewing-star-size, 1.6rem);

      min-height: 2.5rem;
    }

    .choice {
      align-self: end;
      margin-bottom: 0.65rem;
    }
  `,
  host: { class: 'stack' },
})
export class ViewingFields {
  readonly viewing = input.required<FieldTree<ViewingDraft>>();

  protected readonly id = `viewing-${nextId++}`;
  protected readonly notADate = NOT_A_DATE;
  protected readonly setField = setField;
}
