import { PatternCard } from '../../frame/pattern';

export const POLICIES: PatternCard = {
  slug: 'policies',
  title: 'Policies',
  summary: 'Name each rule once, and ask it from routes, templates, requests and code.',
  was: 'authorization middleware',
  group: 'Waiting and routing',
  order: 4,
};
