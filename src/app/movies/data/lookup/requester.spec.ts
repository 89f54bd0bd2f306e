import { Failure, LookupError } from './lookup-error';
import { Patience } from './patience';
import { Requester } from './requester';
import { literal } from './wikidata/sparql-queries';

const SERVICE = { name: 'Wikidata', rate: { requests: 2, ms: 1000 } };
const START = Date.UTC(2026, 11, 1);

function setUp(answer: () => Response | Promise<Response>, isOnline = true) {
  let [now, until] = [START, 0];
  const fetch = jasmine.createSpy('fetch').and.callFake(async () => answer());
  const sleep = async (ms: number) => void (now += ms);
  const embargo = Object.assign(() => until, { set: (moment: number) => void (until = moment) });
  const network = { fetch, sleep, isOnline: () => isOnline, now: () => now };
  const requester = new Requester(network, embargo);
  const ask = (signal = new AbortController().signal) =>
    requester.json(SERVICE, 'https://host.invalid/?api_key=secret', {}, signal);
  const failure = () => ask().then(fail, (error: LookupError) => error) as Promise<LookupError>;
  return { ask, failure, fetch, waited: () => now - START, embargoed: () => until - START };
}

const reply =
  (body: string, status = 200, headers = {}) =>
  () =>
    new Response(body, { status, headers });

describe('Requester', () => {
  const FAILURES: [string, () => Response | Promise<Response>, Failure][] = [
    ['an empty reply', reply(''), 'empty'],
    ['a sign-in page', reply('<!doctype html>'), 'page'],
    ['JSON that breaks off', reply('{"results":'), 'garbled'],
    ['null', reply('null'), 'garbled'],
    ['a stack trace', reply('java.util.concurrent.TimeoutException', 500), 'slow'],
    ['QLever’s timeout', reply('{"exception":"Operation timed out"}', 500), 'slow'],
    ['no answer in time', () => Promise.reject(new DOMException('', 'TimeoutError')), 'slow'],
    ['a network error', () => Promise.reject(new TypeError('api_key=secret')), 'unreachable'],
    ['the service worker’s 504', reply('', 504), 'unreachable'],
    ['a bad key', reply('{"status_code":7}', 401), 'key'],
    ['an error in a 200', reply('{"error":{"code":"no-such-entity"}}'), 'refused'],
    ['a rate limit in a 200', reply('{"error":{"code":"ratelimited"}}'), 'busy'],
  ];
  for (const [name, answer, expected] of FAILURES) {
    it(`takes ${name} for “${expected}”, and names no address`, async () => {
      const { failure, message, cause } = await setUp(answer).failure();
      expect([failure, cause]).toEqual([expected, undefined]);
      expect(message).not.toContain('secret');
    });
  }

  it('knows when the browser is offline', async () => {
    const { failure } = setUp(() => Promise.reject(new TypeError()), false);
    expect((await failure()).message).toBe('You are offline.');
  });

  for (const [header, ms] of [
    [{ 'Retry-After': '7' }, 7000],
    [{ 'Retry-After': new Date(START + 9000).toUTCString() }, 9000],
    [{}, 60_000],
  ] as const) {
    it(`sends nothing for ${ms} ms after a 429 with ${JSON.stringify(header)}`, async () => {
      const { failure, fetch, embargoed } = setUp(reply('', 429, header));
      await failure();
      expect((await failure()).failure).toBe('busy');
      expect([embargoed(), fetch.calls.count()]).toEqual([ms, 1]);
    });
  }

  it('keeps to the rate, and sends no cookies', async () => {
    const { ask, fetch, waited } = setUp(reply('{}'));
    await Promise.all([ask(), ask(), ask(), ask(), ask()]);
    expect(waited()).toBe(2000);
    expect(fetch.calls.first().args[1].credentials).toBe('omit');
  });

  it('drops a request that is cancelled while it waits its turn', async () => {
    const { ask, fetch } = setUp(reply('{}'));
    await Promise.allSettled([ask(), ask(AbortSignal.abort())]);
    expect(fetch).toHaveBeenCalledTimes(1);
  });
});

describe('Patience', () => {
  const error = (failure: Failure) => new LookupError(failure, 'Wikidata');
  function setUpPatience(hosts = 1) {
    const fallBack = jasmine.createSpy('fallBack').and.callFake(() => --hosts > 0);
    return { patience: new Patience({ batchSize: 50, fallBack }), fallBack };
  }

  it('halves the batch after a timeout, and lets it grow again', () => {
    const { patience } = setUpPatience();
    patience.failed(error('slow'));
    patience.failed(error('slow'));
    expect(patience.batchSize).toBe(13);
    for (let count = 0; count < 10; count++) patience.succeeded();
    expect(patience.batchSize).toBe(50);
  });

  it('tries each host twice, and then gives the first cause', () => {
    const { patience } = setUpPatience(2);
    const waits = (['page', 'empty', 'empty'] as const).map((it) => patience.failed(error(it)));
    expect(waits).toEqual([3000, 0, 3000]);
    expect(() => patience.failed(error('empty'))).toThrowError(/error page/);
  });

  it('never turns to another host to dodge a wait', () => {
    const { patience, fallBack } = setUpPatience(3);
    for (let count = 0; count < 5; count++) patience.failed(error('busy'));
    expect(() => patience.failed(error('busy'))).toThrowError(/too many requests/);
    expect(fallBack).not.toHaveBeenCalled();
  });
});

describe('a SPARQL literal', () => {
  it('stays one string in an engine that expands \\u escapes before it parses', () => {
    const title = 'a \\u0022 } "b" \\';
    const expanded = literal(title).replace(/\\u(\w{4})/g, (_, hex) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    expect(JSON.parse(expanded)).toBe(title);
  });
});
