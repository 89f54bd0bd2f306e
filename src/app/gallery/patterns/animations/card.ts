import { PatternCard } from '../../frame/pattern';

export const ANIMATIONS: PatternCard = {
  slug: 'animations',
  title: 'Animations',
  summary: 'Enter and leave effects from animate.css, with no animation module.',
  was: '`ngAnimate`',
  group: 'Rendering',
  order: 1,
};
