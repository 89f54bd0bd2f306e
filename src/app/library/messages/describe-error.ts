// Browsers give a failed `import()` no type of its own. NG0750 is the same fault in a `@defer` block.
const MISSING_CODE = /dynamically imported module|importing a module script failed|^NG0750/i;

function messageOf(error: unknown): string {
  const message = error instanceof Object && 'message' in error ? error.message : error;
  return typeof message === 'string' ? message.trim() : '';
}

/** Whether a lazy chunk failed to load. Browsers remember that, so only a reload tries again. */
export function needsReload(error: unknown): boolean {
  return MISSING_CODE.test(messageOf(error));
}

/** A sentence for the user about anything that can be thrown. */
export function describeError(error: unknown): string {
  if (needsReload(error)) {
    return 'Part of Reelbook could not be downloaded. You may be offline, or the app may have been updated.';
  }
  return messageOf(error) || 'Something went wrong, and no cause was given.';
}
