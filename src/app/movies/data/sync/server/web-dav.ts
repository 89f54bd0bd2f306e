import { Account, basicAuthorization, folderUrl } from './account';
import { Bytes, Files } from './files';
import { LISTING_REQUEST, readListing } from './listing';
import { readLimited } from './packing';
import { SyncError } from './problems';

type Method = 'PROPFIND' | 'GET' | 'PUT' | 'MKCOL' | 'MOVE' | 'DELETE';

interface Extras {
  readonly headers?: Record<string, string>;
  readonly body?: Bytes | string;
}

const ANSWER_MS = 20_000;
const TRANSFER_MS = 180_000;

const REFUSALS: Partial<Record<number, SyncError['kind']>> = {
  401: 'password',
  403: 'forbidden',
  413: 'uploadLimit',
  507: 'serverFull',
};

/** A WebDAV folder, with each way that it can fail told apart. */
export class WebDav implements Files {
  private readonly base: URL;
  private readonly making = new Map<string, Promise<void>>();

  /** @param origin Where the app is served from. */
  constructor(
    private readonly account: Account,
    private readonly origin: string,
    private readonly send: typeof fetch = (...request) => fetch(...request),
  ) {
    this.base = folderUrl(account.address, origin);
  }

  async list(folder: string): Promise<Map<string, number> | null> {
    const headers = { Depth: '1', 'Content-Type': 'application/xml' };
    const response = await this.request('PROPFIND', folder, { headers, body: LISTING_REQUEST });
    if (response.status === 404) return null;
    if (response.status >= 500 && response.status !== 501) throw failure(response);
    if (response.status !== 207) throw new SyncError('notWebDav');
    return readListing(new TextDecoder().decode(await bodyOf(response, folder)));
  }

  async read(path: string): Promise<Bytes | null> {
    const response = await this.request('GET', path);
    if (response.status === 404) return null;
    if (!response.ok) throw failure(response);
    return bodyOf(response, path);
  }

  async write(path: string, body: Bytes): Promise<void> {
    let response = await this.request('PUT', path, { body });
    if (lacksFolder(response)) {
      await this.makeFolder(parentOf(path));
      response = await this.request('PUT', path, { body });
    }
    // That is how rclone answers when its disk is full.
    if (response.status === 405) throw new SyncError('notStored');
    if (!response.ok) throw failure(response);
  }

  async move(from: string, to: string): Promise<void> {
    const headers = { Destination: new URL(to, this.base).href, Overwrite: 'T' };
    const response = await this.request('MOVE', from, { headers });
    if (!response.ok) throw failure(response);
  }

  async remove(path: string): Promise<void> {
    const response = await this.request('DELETE', path);
    if (!response.ok && response.status !== 404) throw failure(response);
  }

  /** Uploads run side by side, and each finds the same folder missing. */
  private makeFolder(folder: string): Promise<void> {
    const make = async (): Promise<void> => {
      let response = await this.request('MKCOL', folder);
      if (lacksFolder(response) && folder) {
        await this.makeFolder(parentOf(folder));
        response = await this.request('MKCOL', folder);
      }
      if (lacksFolder(response)) throw new SyncError('notWebDav');
      // 405 means that it is there already. Another device making it at once can cause any error.
      if (!response.ok && response.status !== 405 && !(await this.list(folder))) {
        throw failure(response);
      }
    };
    const making = this.making.get(folder) ?? make().finally(() => this.making.delete(folder));
    this.making.set(folder, making);
    return making;
  }

  private async request(method: Method, path: string, extras: Extras = {}): Promise<Response> {
    const response = await this.attempt(method, path, extras).catch(() =>
      this.diagnose(method, path, extras),
    );
    if (response.type === 'opaqueredirect') throw new SyncError('redirect');
    const refusal = REFUSALS[response.status];
    if (refusal) throw new SyncError(refusal);
    return response;
  }

  private attempt(method: Method, path: string, { headers, body }: Extras): Promise<Response> {
    const { user, password } = this.account;
    return this.send(this.urlOf(path), {
      method,
      body,
      headers: {
        ...headers,
        ...((user || password) && { Authorization: basicAuthorization(this.account) }),
      },
      // No cookies, no password prompt from the browser, and no password sent on to another host.
      credentials: 'omit',
      redirect: 'manual',
      cache: 'no-store',
      signal: AbortSignal.timeout(method === 'GET' || method === 'PUT' ? TRANSFER_MS : ANSWER_MS),
    });
  }

  /** A browser gives one bare error for no network, no CORS and a broken connection alike. */
  private async diagnose(method: Method, path: string, extras: Extras): Promise<Response> {
    const answers = await this.send(this.urlOf(''), {
      method: 'HEAD',
      mode: 'no-cors',
      credentials: 'omit',
      cache: 'no-store',
      signal: AbortSignal.timeout(ANSWER_MS),
    }).catch(() => null);
    const cutOff = new SyncError('cutOff', method === 'PUT' ? 'An upload' : 'A request');
    if (!answers) throw method === 'PUT' ? cutOff : new SyncError('unreachable', this.base.host);

    return this.attempt(method, path, extras).catch(async (error: unknown) => {
      if ((error as Error).name === 'TimeoutError' || this.base.origin === this.origin)
        throw cutOff;
      // If the same method gets through with nothing to carry, CORS is not the cause.
      const isAllowed =
        (method === 'PUT' || method === 'GET') &&
        (await this.attempt(method, `${path}.tmp`, {}).catch(() => null));
      throw isAllowed ? cutOff : new SyncError('cors', this.origin);
    });
  }

  /** Angular's service worker would otherwise turn every failure into a 504. */
  private urlOf(path: string): string {
    return `${new URL(path, this.base).href}?ngsw-bypass`;
  }
}

function parentOf(path: string): string {
  return path.replace(/[^/]+\/?$/, '');
}

function lacksFolder({ status }: Response): boolean {
  return status === 404 || status === 409;
}

function failure({ status, statusText }: Response): SyncError {
  return new SyncError('server', `${status} ${statusText.slice(0, 60)}`.trim());
}

async function bodyOf({ body }: Response, path: string): Promise<Bytes> {
  if (!body) return new Uint8Array();
  const bytes = await readLimited(body).catch(() => {
    throw new SyncError('cutOff', 'A download');
  });
  if (!bytes) throw new SyncError('tooLarge', path);
  return bytes;
}
