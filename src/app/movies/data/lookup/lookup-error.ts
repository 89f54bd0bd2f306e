const MESSAGES = {
  offline: () => 'You are offline.',
  unreachable: (service: string) =>
    `${service} could not be reached. You may be offline, or the service may be down.`,
  busy: (service: string) => `${service} is getting too many requests, and asked Reelbook to wait.`,
  slow: (service: string) => `${service} took too long to answer.`,
  empty: (service: string) => `${service} sent an empty reply.`,
  page: (service: string) => `${service} sent an error page in place of an answer.`,
  garbled: (service: string) => `${service} sent a reply that Reelbook cannot read.`,
  refused: (service: string) => `${service} answered with an error.`,
  key: (service: string) => `${service} did not accept your key. Check it, and enter it again.`,
  'no-key': (service: string) => `${service} needs your own key. Enter it on the lookup page.`,
};

export type Failure = keyof typeof MESSAGES;

/** A request that failed, in words for the user. It never holds an address, which may hold a key. */
export class LookupError extends Error {
  override readonly name = 'LookupError';

  constructor(
    readonly failure: Failure,
    service: string,
    detail?: string,
  ) {
    const message = MESSAGES[failure](service);
    super(detail ? message.replace(/\.$/, () => ` (${detail}).`) : message);
  }
}

/** True for a failure of one host, which another may not have. Being told to wait is not one. */
export function isHostFailure(error: unknown): error is LookupError {
  return (
    error instanceof LookupError && !['offline', 'busy', 'key', 'no-key'].includes(error.failure)
  );
}
