export { FieldMarks } from './field-marks';
export { type PristineForm, pristineForm } from './pristine-form';
export {
  type HasUnsavedChanges,
  CONFIRM_LEAVE,
  unsavedChangesGuard,
  warnBeforeUnload,
} from './unsaved-changes';
