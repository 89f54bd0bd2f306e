import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { form, FormField } from '@angular/forms/signals';
import { FieldMarks } from './field-marks';

@Component({
  imports: [FieldMarks, FormField],
  template: '<input type="date" [formField]="fields.day" />',
})
class Host {
  readonly fields = form(signal({ day: '' }));
}

describe('FieldMarks', () => {
  it("lets a date's validity count as an edit only while someone types", async () => {
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    const input = fixture.nativeElement.querySelector('input');
    const heard = jasmine.createSpy('listener');
    input.addEventListener('animationstart', heard);
    const passing = () =>
      ['ng-valid', 'ng-invalid', 'shake'].filter((animationName) => {
        heard.calls.reset();
        input.dispatchEvent(new AnimationEvent('animationstart', { animationName }));
        return heard.calls.any();
      });

    expect(passing()).toEqual(['shake']);
    expect(fixture.componentInstance.fields().dirty()).toBeFalse();
    input.dispatchEvent(new KeyboardEvent('keydown'));
    expect(passing()).toEqual(['ng-valid', 'ng-invalid', 'shake']);
    input.dispatchEvent(new FocusEvent('blur'));
    expect(passing()).toEqual(['shake']);
  });
});
