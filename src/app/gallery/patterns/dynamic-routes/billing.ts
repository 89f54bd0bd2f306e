import { Component } from '@angular/core';

@Component({
  selector: 'app-roles-billing',
  host: { class: 'stack' },
  template: '<h3>Billing</h3><p>For accountants only.</p>',
})
export default class Billing {}
