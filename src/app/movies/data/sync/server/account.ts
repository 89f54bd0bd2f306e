import { SyncError } from './problems';

export interface Account {
  readonly address: string;
  readonly user: string;
  readonly password: string;
}

export const NO_ACCOUNT: Account = { address: '', user: '', password: '' };

// Browsers count the computer's own address as secure.
const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

/** The folder that the user typed, with a slash at its end. Throws if a page at `origin` cannot use it. */
export function folderUrl(address: string, origin: string): URL {
  const typed = address.trim();
  const full = /^[a-z]+:\/\//i.test(typed) ? typed : `https://${typed}`;
  const url = !typed.startsWith('/') && URL.canParse(full) ? new URL(full) : null;
  if (!url || !/^https?:$/.test(url.protocol)) throw new SyncError('address');
  if (url.username || url.password) throw new SyncError('secretInAddress');
  if (origin.startsWith('https:') && url.protocol === 'http:' && !LOOPBACK.test(url.hostname)) {
    throw new SyncError('plainHttp');
  }
  return new URL(url.origin + url.pathname.replace(/\/?$/, '/'));
}

/** `btoa` alone would refuse a password outside Latin-1. */
export function basicAuthorization({ user, password }: Account): string {
  return `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)))}`;
}
