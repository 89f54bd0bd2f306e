export type { RowMakers } from './control-tree';
export { type MessagesByField, FieldErrors } from './field-errors';
export { FieldMarks } from './field-marks';
export type { LastSaved } from './last-saved';
export { type PristineForm, pristineForm } from './pristine-form';
export { type PristineGroup, pristineGroup } from './pristine-group';
export type { SaveAction, SaveOptions } from './save-draft';
export {
  type FormWords,
  type HasUnsavedChanges,
  CONFIRM_LEAVE,
  FORM_WORDS,
  provideFormWords,
  unsavedChangesGuard,
  warnBeforeUnload,
} from './unsaved-changes';
