import { PatternCard } from '../../frame/pattern';

export const PROMISES: PatternCard = {
  slug: 'promises',
  title: 'Promises',
  summary: 'Chains, races and errors on a timeline, each beside its RxJS form.',
  was: '`$q`',
  group: 'Waiting and routing',
  order: 1,
};
