import { Component } from '@angular/core';

@Component({
  selector: 'app-way-home',
  host: { class: 'stack' },
  template: '<h3>Home</h3><p class="muted">The page that you start from.</p>',
})
export class Home {}
