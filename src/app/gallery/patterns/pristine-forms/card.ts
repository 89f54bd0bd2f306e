import { PatternCard } from '../../frame/pattern';

export const PRISTINE_FORMS: PatternCard = {
  slug: 'pristine-forms',
  title: 'Pristine forms',
  summary: 'A form that knows what changed, and really resets.',
  was: '`$setPristine`',
  group: 'Forms and files',
  order: 1,
};
