import { PatternCard } from '../../frame/pattern';

export const SMALL_CLASSES: PatternCard = {
  slug: 'small-classes',
  title: 'Small classes',
  summary: 'One class stores the grades, and an injected one does the sums.',
  was: 'one service for everything',
  group: 'Models and data',
  order: 9,
};
