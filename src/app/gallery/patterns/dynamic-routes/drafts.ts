import { Component } from '@angular/core';

@Component({
  selector: 'app-roles-drafts',
  host: { class: 'stack' },
  template: `
    <h3>Drafts</h3>
    <label class="field"><span>A draft</span><input placeholder="Type something" /></label>
  `,
})
export default class Drafts {}
