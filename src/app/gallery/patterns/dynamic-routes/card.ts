import { PatternCard } from '../../frame/pattern';

export const DYNAMIC_ROUTES: PatternCard = {
  slug: 'dynamic-routes',
  title: 'Dynamic routes',
  summary: 'Routes and navigation built from the roles that arrive at start-up.',
  was: '`$routeProvider` fed from the server',
  group: 'Waiting and routing',
  order: 3,
};
