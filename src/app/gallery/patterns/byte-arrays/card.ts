import { PatternCard } from '../../frame/pattern';

export const BYTE_ARRAYS: PatternCard = {
  slug: 'byte-arrays',
  title: 'Byte arrays in JSON',
  summary: 'Bytes go out as base64, and come back from base64 or a list of numbers.',
  was: '`byte[]` binding',
  group: 'Forms and files',
  order: 9,
};
