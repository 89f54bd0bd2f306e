const MESSAGES = {
  newer:
    'Your library was saved by a newer version of Reelbook, so this one has left it untouched. Reload to get the newer version.',
  full: 'There is no storage space left for Reelbook, so this was not saved. Your library is as it was. Download a backup, then free some space.',
  closed:
    'A newer version of Reelbook has taken over your library in another tab, so nothing was changed. Reload to carry on.',
  cleared:
    'The browser’s data for Reelbook was cleared, so this was not saved. Download a backup of what this tab still holds before you reload.',
};

/** A failure of the browser's storage, in words for the user. */
export class StorageError extends Error {
  override readonly name = 'StorageError';

  constructor(
    readonly reason: keyof typeof MESSAGES | 'other',
    cause: DOMException,
  ) {
    const other = `The browser's storage failed, so nothing was changed. It said: ${cause.message || cause.name}`;
    super(reason === 'other' ? other : MESSAGES[reason], { cause });
  }
}
