import { Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Prose } from '../widgets/prose';
import { ApiEntry } from './reference';

/** What a folder of kit exports. */
@Component({
  selector: 'app-api-list',
  imports: [Prose, RouterLink],
  templateUrl: './api-list.html',
  styleUrl: './api-list.css',
})
export class ApiList {
  readonly entries = input.required<readonly ApiEntry[]>();
}
