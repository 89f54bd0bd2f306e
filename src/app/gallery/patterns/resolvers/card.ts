import { PatternCard } from '../../frame/pattern';

export const RESOLVERS: PatternCard = {
  slug: 'resolvers',
  title: 'Resolvers',
  summary: 'Open a page only once its data is there, and never leave a blank one.',
  was: '`resolve` in `$routeProvider`',
  group: 'Waiting and routing',
  order: 2,
};
