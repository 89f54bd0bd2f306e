import { Routes } from '@angular/router';
import { unsavedChangesGuard } from '@kit/pristine-forms/unsaved-changes';
import PristineFormsPage from './pristine-forms-page';

export default [
  { path: '', component: PristineFormsPage, canDeactivate: [unsavedChangesGuard] },
] satisfies Routes;
