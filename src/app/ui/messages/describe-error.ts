import { StorageError } from '../../platform/storage-error';

// Browsers give a failed `import()` no type of its own.
const MISSING_CODE = /dynamically imported module|importing a module script failed/i;

function messageOf(error: unknown): string {
  const message = error instanceof Object && 'message' in error ? error.message : error;
  return typeof message === 'string' ? message.trim() : '';
}

/** Whether only a reload can help. Browsers remember a chunk that failed, and old code stays old. */
export function needsReload(error: unknown): boolean {
  if (error instanceof StorageError) return error.reason === 'newer' || error.reason === 'closed';
  return MISSING_CODE.test(messageOf(error));
}

/** A sentence for the user about anything that can be thrown. */
export function describeError(error: unknown): string {
  if (MISSING_CODE.test(messageOf(error))) {
    return 'Part of Reelbook could not be downloaded. You may be offline, or the app may have been updated.';
  }
  return messageOf(error) || 'Something went wrong, and no cause was given.';
}
