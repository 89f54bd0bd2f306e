import { PatternCard } from '../../frame/pattern';

export const BINDING_DEBUGGER: PatternCard = {
  slug: 'binding-debugger',
  title: 'Binding debugger',
  summary: 'Decorate a service to find the bindings that came out empty.',
  was: '`$provide.decorator`',
  group: 'Rendering',
  order: 3,
};
