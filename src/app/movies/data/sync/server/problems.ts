import { MAX_FILE_BYTES } from '@movies/formats/import/limits';

export type ProblemKind = keyof typeof MESSAGES | 'other';

/** Why a sync did not finish. It is plain data, so that it can leave the worker. */
export interface Problem {
  readonly kind: ProblemKind;
  readonly message: string;
}

const RESEND =
  'Your library is untouched. Open Reelbook on that device, which sends it again, or retire the device if it is gone.';

/** Each names the cause, and then the cure. */
const MESSAGES = {
  address: () =>
    'That is not a web address. Enter the address of a WebDAV folder, such as https://dav.example.org/movies/.',
  secretInAddress: () =>
    'The address holds a user name or password. Take them out, and enter them in their own fields.',
  plainHttp: () =>
    'This page came over HTTPS, so the browser will not let it call a plain HTTP server. Give the server HTTPS, and use its https:// address.',
  password: () => 'The server refused the user name or password. Check both, and connect again.',
  forbidden: () =>
    'The server does not let this user read and write that folder. Give the user permission, or choose another folder.',
  cors: (origin: string) =>
    `The server answers, but without the CORS headers that let this page use it. Set it to allow the origin ${origin}, with the methods and headers under “Setting up a server” on the Sync page.`,
  unreachable: (host: string) =>
    `${host} cannot be reached. Check your connection, the address, and that the server is running with a valid certificate. Your changes are kept here, and sent once it answers.`,
  redirect: () => 'The server redirects to another address. Enter that address instead.',
  notWebDav: () =>
    'There is no WebDAV folder at that address. Check the path, and that the server has WebDAV turned on.',
  serverFull: () =>
    'The server’s disk is full, or your quota is used up. Free some space there. Your changes are kept here, and sent afterwards.',
  notStored: () =>
    'The server could not store a file, most likely because its disk is full or read-only. Free some space there, or check its log. Your changes are kept here, and sent afterwards.',
  uploadLimit: () =>
    'The server refused a file as too large. Raise its upload limit, or that of the proxy before it.',
  server: (answer: string) =>
    `The server failed: it answered ${answer}. Check its log, and that its disk is not full or read-only. Reelbook will try again.`,
  cutOff: (transfer: string) =>
    `${transfer} was cut off, and nothing was lost. Check your connection. Reelbook will try again.`,
  damaged: (file: string) => `The file ${file} is damaged or missing, and was skipped. ${RESEND}`,
  tooLarge: (file: string) =>
    `The file ${file} is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MB, and was skipped. ${RESEND}`,
  newer: (file: string) =>
    `The file ${file} was written by a newer version of Reelbook, and was left alone. Update Reelbook on this device.`,
  retired: () =>
    'This device was retired from another one, so it has stopped syncing. Its library is untouched. Connect again to rejoin.',
  deviceFull: () =>
    'This browser has no storage space left for sync. Free some space on this device, then sync again.',
  superseded: () => 'Another tab has taken over syncing.',
};

export class SyncError extends Error {
  override readonly name = 'SyncError';

  constructor(
    readonly kind: keyof typeof MESSAGES,
    subject = '',
  ) {
    super(MESSAGES[kind](subject));
  }
}

/** True for a fault in one file, which need not keep the others from being read. */
export function isFileFault(error: unknown): error is SyncError {
  return error instanceof SyncError && ['damaged', 'tooLarge', 'newer'].includes(error.kind);
}

export function problemOf(error: unknown): Problem {
  if (error instanceof SyncError) return { kind: error.kind, message: error.message };
  if (!(error instanceof Error)) return { kind: 'other', message: String(error) };
  if (error.name === 'QuotaExceededError') return problemOf(new SyncError('deviceFull'));
  return { kind: 'other', message: error.message };
}
