import { PatternCard } from '../../frame/pattern';

export const LIST_AND_STORE: PatternCard = {
  slug: 'list-and-store',
  title: 'List and store',
  summary: 'One list in memory over any store, with events and paged queries.',
  was: 'Biggy’s list, `$resource`',
  group: 'Models and data',
  order: 3,
};
