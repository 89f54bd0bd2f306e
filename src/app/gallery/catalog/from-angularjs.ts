import { Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ViewEnter } from '../../kit/animations/view-enter';
import { FollowFragment } from '../frame/follow-fragment';
import { ANGULARJS_PAGE } from '../frame/pattern';
import { OldName } from '../reference/reference';
import { Prose } from '../widgets/prose';

/** Every page's then-and-now rows, filed under their old names. */
@Component({
  selector: 'app-from-angularjs',
  imports: [FollowFragment, Prose, RouterLink],
  hostDirectives: [ViewEnter],
  templateUrl: './from-angularjs.html',
  styleUrl: './from-angularjs.css',
})
export default class FromAngularJs {
  readonly oldNames = input.required<readonly OldName[]>();

  protected readonly page = ANGULARJS_PAGE;
}
