const POSTER_ADDRESS =
  /^https:\/\/((upload|thumb)\.wikimedia\.org|image\.tmdb\.org)\/[^\s\\]{1,1000}$/;

/** A reply or a backup may name any address. Only the sources' own image hosts are ever asked. */
export function isPosterAddress(address: string): boolean {
  return POSTER_ADDRESS.test(address);
}
