import { Component, input } from '@angular/core';
import { Change } from './pattern';
import { Prose } from '../widgets/prose';

@Component({
  selector: 'app-then-and-now',
  imports: [Prose],
  template: `
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col">Then</th>
          <th scope="col">Now</th>
          <th scope="col">What changed</th>
        </tr>
      </thead>
      <tbody>
        @for (change of changes(); track change) {
          <tr>
            <td data-label="Then"><app-prose [text]="change.before" /></td>
            <td data-label="Now"><app-prose [text]="change.now" /></td>
            <td><app-prose [text]="change.difference" /></td>
          </tr>
        }
      </tbody>
    </table>
  `,
  styleUrl: './then-and-now.css',
})
export class ThenAndNow {
  readonly changes = input.required<readonly Change[]>();
}
