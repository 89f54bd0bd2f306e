import { formatCount } from '../../domain/count-of';
import { MAX_MOVIES } from '../../domain/limits';
import { ImportError, refusal } from './import-error';

const MAX_MEGABYTES = 100;
export const MAX_FILE_BYTES = MAX_MEGABYTES * 1024 * 1024;

export function tooLarge(fileName: string, unpacked = false): ImportError {
  const size = unpacked ? 'unpacked, it is' : 'it is';
  return refusal('too-large', fileName, `${size} over the limit of ${MAX_MEGABYTES} MB.`);
}

export function tooMany(): ImportError {
  return new ImportError(
    'too-many',
    `This import would take the library past its limit of ${formatCount(MAX_MOVIES)} movies.`,
  );
}
