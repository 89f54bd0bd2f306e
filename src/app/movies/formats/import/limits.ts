import { formatCount } from '../../domain/count-of';
import { MAX_MOVIES } from '../../domain/limits';
import { ImportError, refusal } from './import-error';

const MAX_MEGABYTES = 100;
export const MAX_FILE_BYTES = MAX_MEGABYTES * 1024 * 1024;
/** Lists within lists in JSON, or elements within elements in XML. Real exports stay under 10. */
export const MAX_DEPTH = 64;
/** In characters. The longest titles of real movies have about half as many. */
export const MAX_TITLE_LENGTH = 500;

export function tooDeep(fileName: string): ImportError {
  return refusal('unsupported', fileName, `it is nested past the limit of ${MAX_DEPTH} levels.`);
}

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
