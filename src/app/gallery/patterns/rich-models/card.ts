import { PatternCard } from '../../frame/pattern';

export const RICH_MODELS: PatternCard = {
  slug: 'rich-models',
  title: 'Rich models',
  summary: 'Turn JSON into instances that know their own rules.',
  was: '`angular.extend`',
  group: 'Models and data',
  order: 1,
};
