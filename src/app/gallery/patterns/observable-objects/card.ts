import { PatternCard } from '../../frame/pattern';

export const OBSERVABLE_OBJECTS: PatternCard = {
  slug: 'observable-objects',
  title: 'Observable objects',
  summary: 'Make plain assignment update the view, with signals underneath.',
  was: 'Durandal’s observable plugin',
  group: 'Rendering',
  order: 4,
};
