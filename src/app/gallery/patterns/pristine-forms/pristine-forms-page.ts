import { Component, viewChild } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { HasUnsavedChanges } from '@kit/pristine-forms/unsaved-changes';
import { PatternFrame } from '../../frame/pattern-frame';
import { PristineFormsDemo } from './pristine-forms-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-pristine-forms-page',
  imports: [PatternFrame, PristineFormsDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-pristine-forms-demo /></app-pattern-frame>',
})
export default class PristineFormsPage implements HasUnsavedChanges {
  private readonly demo = viewChild(PristineFormsDemo);

  protected readonly guide = GUIDE;

  hasUnsavedChanges(): boolean {
    return this.demo()?.hasUnsavedChanges() ?? false;
  }
}
