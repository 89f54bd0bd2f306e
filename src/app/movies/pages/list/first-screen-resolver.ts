import { inject } from '@angular/core';
import { ResolveFn } from '@angular/router';
import { FirstScreen, FirstScreens } from '../../data/first-screens';
import { Library } from '../../data/library';
import { onceOpen } from '../../data/movie-resolvers';

const afterOpening = onceOpen(() => null);

/** Gives a stored first screen to show while the library opens, or else null once it is open. */
export const firstScreenResolver: ResolveFn<FirstScreen | null> = (route, state) => {
  const screen = inject(Library).isOpen() ? null : inject(FirstScreens).at(state.url);
  return screen ?? afterOpening(route, state);
};
