import { Component, inject } from '@angular/core';
import { SHOW_PATTERNS } from './show-patterns';

@Component({
  selector: 'app-pattern-switch',
  template: `
    <button type="button" role="switch" [attr.aria-checked]="isOn()" (click)="isOn.set(!isOn())">
      Show patterns
    </button>
  `,
  styleUrl: './pattern-switch.css',
})
export class PatternSwitch {
  protected readonly isOn = inject(SHOW_PATTERNS);
}
