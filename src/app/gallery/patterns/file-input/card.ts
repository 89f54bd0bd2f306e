import { PatternCard } from '../../frame/pattern';

export const FILE_INPUT: PatternCard = {
  slug: 'file-input',
  title: 'File input and drop zone',
  summary: 'Bind chosen or dropped files, and say why one is refused.',
  was: '`$parse` in a link function',
  group: 'Forms and files',
  order: 2,
};
