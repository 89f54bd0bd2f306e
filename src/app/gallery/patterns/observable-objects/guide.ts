import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'observable-objects',
  problem:
    'A zoneless, `OnPush` component redraws when it is told to, and `booking.seats = 3` tells nobody, which strands any code written for plain objects. Put a signal behind each property, and the same assignment reaches the view.',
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
  whenNot:
    'In new code, write signals openly: a reader can then see what is reactive. This is a bridge for code that you cannot change yet, and a poor one if that code mutates arrays or adds properties as it goes.',
  thenAndNow: [
    {
      before: 'Durandal’s `observable` plugin',
      now: '`makeObservable(object)`',
      difference:
        'The plugin converted each view model as it was bound, onto Knockout observables. This is an explicit call, onto signals.',
    },
    {
      oldNames: ['ko.observable'],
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
      oldNames: ['$scope.$watch', '$digest'],
      before: 'AngularJS’s `$watch` and `$digest`',
      now: '`effect`',
      difference:
        'The digest compared every watched value to find a change. A setter knows who read it, and tells only them.',
    },
  ],
  articles: [{ title: 'Durandal and Object.defineProperty', date: '2014-03-20' }],
};
