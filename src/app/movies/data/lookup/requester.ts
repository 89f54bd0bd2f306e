import { at, textAt } from './json';
import { LookupError } from './lookup-error';

/** What a requester needs of the world, so that it also runs in a spec and under Node. */
export interface Network {
  fetch(url: string, init: RequestInit): Promise<Response>;
  isOnline(): boolean;
  now(): number;
  sleep(ms: number, signal: AbortSignal): Promise<void>;
}

/** The moment before which a source must not be asked again. */
export interface Embargo {
  (): number;
  set(moment: number): void;
}

export interface Service {
  readonly name: string;
  /** It is sent at most `requests` in any `ms`. */
  readonly rate: { readonly requests: number; readonly ms: number };
  /** Statuses besides 200 whose JSON is an answer. */
  readonly answers?: readonly number[];
}

// The query services give up at 60 s, and their own word is better than ours.
const TIMEOUT_MS = 65_000;
const DEFAULT_WAIT_MS = 60_000;
const LONGEST_WAIT_MS = 24 * 60 * 60_000;

/** Retry-After is in seconds or a date. Scripts see it only if the server exposes it. */
export function waitOf(response: Response, now: number): number {
  const header = response.headers.get('Retry-After')?.trim() ?? '';
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  return Number.isNaN(ms) ? DEFAULT_WAIT_MS : Math.min(Math.max(ms, 1000), LONGEST_WAIT_MS);
}

export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stop = (): void => {
      clearTimeout(timer);
      reject(signal.reason as Error);
    };
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', stop);
      resolve();
    }, ms);
    signal.addEventListener('abort', stop, { once: true });
  });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Sends one source's requests one at a time, and turns each failure into a `LookupError`. */
export class Requester {
  private readonly sent = new Map<Service, number[]>();
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly network: Network,
    private readonly embargo: Embargo,
  ) {}

  json(service: Service, url: string, init: RequestInit, signal: AbortSignal): Promise<unknown> {
    const reply = this.last.then(async () => {
      signal.throwIfAborted();
      if (this.embargo() > this.network.now()) throw new LookupError('busy', service.name);
      await this.keepToRate(service, signal);
      return this.read(service, ...(await this.send(service, url, init, signal)));
    });
    this.last = reply.catch(() => undefined);
    return reply;
  }

  private async keepToRate(service: Service, signal: AbortSignal): Promise<void> {
    const { requests, ms } = service.rate;
    const moments = this.sent.get(service) ?? [];
    const wait = moments.length < requests ? 0 : moments.shift()! + ms - this.network.now();
    if (wait > 0) await this.network.sleep(wait, signal);
    this.sent.set(service, [...moments, this.network.now()]);
  }

  private async send(
    { name }: Service,
    url: string,
    init: RequestInit,
    signal: AbortSignal,
  ): Promise<[Response, string]> {
    try {
      const response = await this.network.fetch(url, {
        ...init,
        cache: 'no-store',
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
        signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
      });
      return [response, await response.text()];
    } catch (error) {
      signal.throwIfAborted();
      if ((error as Error).name === 'TimeoutError') throw new LookupError('slow', name);
      throw this.unreachable(name);
    }
  }

  private read({ name, answers }: Service, response: Response, text: string): unknown {
    const { status, ok } = response;
    const json = parse(text);
    const code = textAt(json, 'error', 'code');
    if (status === 429 || status === 503 || code === 'maxlag' || code === 'ratelimited') {
      const now = this.network.now();
      this.embargo.set(now + waitOf(response, now));
      throw new LookupError('busy', name);
    }
    if (status === 401 && at(json, 'status_code')) throw new LookupError('key', name);
    // Angular's service worker answers so for a request that failed.
    if (status === 504 && !text) throw this.unreachable(name);
    if (code) throw new LookupError('refused', name, code.slice(0, 40));
    if (json instanceof Object && (ok || answers?.includes(status))) return json;

    const detail = ok ? undefined : `HTTP ${status}`;
    // A query that runs out of time ends in a stack trace, even halfway through its JSON.
    if (status === 504 || /TimeoutException|timed out/i.test(text)) {
      throw new LookupError('slow', name);
    }
    if (/^\s*</.test(text)) throw new LookupError('page', name, detail);
    if (!ok) throw new LookupError('refused', name, detail);
    throw new LookupError(text.trim() ? 'garbled' : 'empty', name);
  }

  private unreachable(name: string): LookupError {
    return new LookupError(this.network.isOnline() ? 'unreachable' : 'offline', name);
  }
}
