import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { ObservableObjectsDemo } from './observable-objects-demo';

@Component({
  selector: 'app-observable-objects-page',
  imports: [PatternFrame, ObservableObjectsDemo],
  hostDirectives: [ViewEnter],
  template:
    '<app-pattern-frame [guide]="guide"><app-observable-objects-demo /></app-pattern-frame>',
})
export default class ObservableObjectsPage {
  protected readonly guide: PatternGuide = {
    slug: 'observable-objects',
    problem:
      'A component that is `OnPush` and zoneless redraws when it is told to, and `booking.seats = 3` tells nobody. That strands any code written for plain objects, be it a library or the half of your app that is not migrated yet. Put a signal behind each property, and the same assignment reaches the view.',
    tryThis: [
      {
        action: 'Add a seat, and change the film.',
        outcome: 'Both objects change, at any depth. Only the observable one’s ticket follows.',
      },
      {
        action: 'Assign the value it already has.',
        outcome: 'The effect that watches the booking does not run.',
      },
      {
        action: 'Convert it again.',
        outcome: 'Nobody is notified, the ticket keeps working, and the JSON is still the same.',
      },
      {
        action: 'Push a snack, then assign a new array.',
        outcome:
          'Here is the limit: `push` calls no setter, so it goes unseen until something else changes.',
      },
    ],
    thenAndNow: [
      {
        before: 'Durandal’s `observable` plugin',
        now: '`makeObservable(object)`',
        difference:
          'The plugin converted each view model as it was bound, onto Knockout observables. This is an explicit call, onto signals.',
      },
      {
        before: '`Object.defineProperty` over `ko.observable`',
        now: '`Object.defineProperty` over `signal`',
        difference:
          'Knockout told subscribers at once, on every write. Angular batches the writes, and renders once.',
      },
      {
        before: "`observable.defineProperty(vm, 'total', fn)`",
        now: '`computed(fn)`',
        difference:
          'Dependencies are still found by reading them. A `computed` waits until it is asked.',
      },
      {
        before: 'Arrays with `push` and `splice` wrapped',
        now: '`list = [...list, item]`',
        difference: 'Arrays are left as they are, so only assigning a new one is seen.',
      },
      {
        before: 'AngularJS’s `$watch` and `$digest`',
        now: '`effect`',
        difference:
          'The digest compared every watched value to find a change. A setter knows who read it, and tells only them.',
      },
    ],
    sources: () => import('./sources'),
  };
}
