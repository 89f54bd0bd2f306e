import { Component, inject } from '@angular/core';
import { Theme, ThemeChoice } from '@ui/theme';

@Component({
  selector: 'app-theme-setting',
  host: { role: 'radiogroup', 'aria-label': 'Theme' },
  template: `
    @for (option of options; track option.value) {
      <label>
        <span class="swatch" [class]="option.value"></span>
        <span class="choice">
          <input
            type="radio"
            name="theme"
            [checked]="theme.choice() === option.value"
            (change)="theme.choice.set(option.value)"
          />
          {{ option.label }}
        </span>
      </label>
    }
  `,
  styleUrl: './theme-setting.css',
})
export class ThemeSetting {
  protected readonly theme = inject(Theme);
  protected readonly options: { value: ThemeChoice; label: string }[] = [
    { value: 'system', label: 'System' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ];
}
