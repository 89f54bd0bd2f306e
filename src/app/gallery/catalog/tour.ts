import { GROUPS, PatternCard } from '../frame/pattern';
import * as cards from './pattern-list';

/** Every pattern, in the order in which to read them. */
export const TOUR: readonly PatternCard[] = Object.values<PatternCard>(cards).sort(
  (a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || a.order - b.order,
);

export const TOUR_GROUPS = GROUPS.map((name) => ({
  name,
  cards: TOUR.filter(({ group }) => group === name),
}));
