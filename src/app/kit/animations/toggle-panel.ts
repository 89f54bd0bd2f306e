import { Component, input } from '@angular/core';

/** Shows and hides its content with an effect. The content stays until the leave effect ends. */
@Component({
  selector: 'app-toggle-panel',
  template: `
    @if (open()) {
      <!-- Were "animated" part of both effects, the end of one would take it from the other. -->
      <div class="animated" [animate.enter]="enter()" [animate.leave]="leave()">
        <ng-content />
      </div>
    }
  `,
  styles: ':host { display: block; }',
})
export class TogglePanel {
  /** Whether the content is shown. */
  readonly open = input.required<boolean>();
  /** The class of an animate.css effect whose file is imported. */
  readonly enter = input('bounceIn');
  /** The same for hiding. */
  readonly leave = input('flipOutX');
}
