import { Component, input } from '@angular/core';
import { FieldTree, FormField } from '@angular/forms/signals';
import { FieldMarks } from '@kit/pristine-forms/field-marks';
import { FieldError } from '@ui/field-error';
import { KIND_NAMES } from '../../widgets/kind-names';
import { MovieDraft } from './movie-draft';
import { NamesField } from './names-field';

/** The part of the form that is true of a movie for everyone. */
@Component({
  selector: 'app-fact-fields',
  imports: [FieldError, FieldMarks, FormField, NamesField],
  templateUrl: './fact-fields.html',
  styleUrl: '../../../ui/field-marks.css',
  styles: '.short { --column: 8rem; gap: 0.75rem 1.25rem; }',
  host: { class: 'stack' },
})
export class FactFields {
  readonly fields = input.required<FieldTree<MovieDraft>>();

  protected readonly kinds = Object.entries(KIND_NAMES);
}
