import { PatternCard } from '../../frame/pattern';

export const LIFECYCLE: PatternCard = {
  slug: 'lifecycle',
  title: 'Component lifecycle',
  summary: 'The real order of the hooks, and the DOM at each one.',
  was: '`compile` and `link`',
  group: 'Rendering',
  order: 2,
};
