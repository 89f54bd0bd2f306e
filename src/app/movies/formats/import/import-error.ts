export type RefusalCause =
  'empty' | 'no-movies' | 'unsupported' | 'damaged' | 'newer' | 'too-large' | 'too-many';

/** Why a file cannot be imported. The message is fit to show. */
export class ImportError extends Error {
  override readonly name = 'ImportError';

  constructor(
    readonly reason: RefusalCause,
    message: string,
  ) {
    super(message);
  }
}

/** `cause` finishes the sentence "… cannot be imported:". */
export function refusal(reason: RefusalCause, fileName: string, cause: string): ImportError {
  return new ImportError(reason, `“${fileName}” cannot be imported: ${cause}`);
}
