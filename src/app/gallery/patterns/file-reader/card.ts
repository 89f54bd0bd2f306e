import { PatternCard } from '../../frame/pattern';

export const FILE_READER: PatternCard = {
  slug: 'file-reader',
  title: 'File reader',
  summary: 'Read a file with `await`, a progress bar and Cancel.',
  was: '`$q.defer`',
  group: 'Forms and files',
  order: 3,
};
