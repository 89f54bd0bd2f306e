import { PatternCard } from '../../frame/pattern';

export const MULTI_FILTER: PatternCard = {
  slug: 'multi-filter',
  title: 'Multi-filter table',
  summary: 'Two selects over a table, kept in the URL. Then the same over 100,000 rows.',
  was: '`| filter`',
  group: 'Models and data',
  order: 2,
};
