import { test as base, expect } from '@playwright/test';
import * as fc from 'fast-check';
import { ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { dirname, join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

const SHELL = '<app-root></app-root>';
const SCRIPT = '0123456789';
const PRIVATE = 'not for visitors';

/** The real command, over a small site of its own that a test may change. */
class Command {
  process!: ChildProcess;
  url!: URL;

  constructor(readonly folder: string) {}

  write(name: string, content: string | Buffer) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  async start() {
    for (const name of ['bin', 'package.json']) {
      cpSync(name, join(this.folder, name), { recursive: true });
    }
    this.write('private.txt', PRIVATE);
    this.write('dist/.hidden', PRIVATE);
    this.write('dist/index.html', SHELL);
    this.write('dist/empty.css', '');
    this.write('dist/app.js', SCRIPT);
    this.write('dist/app.js.br', brotliCompressSync(SCRIPT));
    this.process = spawn(process.execPath, [join(this.folder, 'bin/reelbook.js'), '--port', '0']);
    const [greeting] = await once(this.process.stdout!, 'data');
    this.url = new URL(/http\S+/.exec(String(greeting))![0]);
  }

  async get(path: string, headers = {}) {
    const response = await fetch(new URL(path, this.url), { headers, redirect: 'error' });
    const { status } = response;
    return { status, text: await response.text(), ...Object.fromEntries(response.headers) };
  }

  /** Sends what no HTTP client would, and gives all that came back. */
  send(text: string, { hangUp = false } = {}) {
    return new Promise<string>((resolve) => {
      let answer = '';
      const socket = connect(Number(this.url.port), this.url.hostname).setEncoding('latin1');
      socket.on('data', (data) => (answer += data));
      socket.on('error', () => undefined).on('close', () => resolve(answer));
      socket.write(text, () => hangUp && socket.resetAndDestroy());
    });
  }
}

const test = base.extend<{ command: Command }>({
  // eslint-disable-next-line no-empty-pattern
  command: async ({}, use, testInfo) => {
    const command = new Command(testInfo.outputPath());
    await command.start();
    await use(command);
    command.process.kill();
  },
});

for (const [range, status, text] of [
  ['bytes=2-5', 206, '2345'],
  ['bytes=0-0', 206, '0'],
  ['bytes=-3', 206, '789'],
  ['bytes=8-99', 206, '89'],
  ['bytes=5-2', 416, 'No such range'],
  ['bytes=10-', 416, 'No such range'],
  ['bytes=0-1,5-6', 200, SCRIPT],
  ['pages=1-2', 200, SCRIPT],
] as const) {
  test(`answers Range: ${range} with ${status}`, async ({ command }) => {
    expect(await command.get('/app.js', { range })).toMatchObject({ status, text });
  });
}

test('follows files that are changed, added and removed while it runs', async ({ command }) => {
  const brotli = { 'accept-encoding': 'gzip, br' };
  const before = await command.get('/app.js', brotli);
  expect(before).toMatchObject({ text: SCRIPT, 'content-encoding': 'br' });
  const asCached = { ...brotli, 'if-none-match': before['etag'] };
  expect(await command.get('/app.js', asCached)).toMatchObject({ status: 304 });

  command.write('dist/app.js', SCRIPT.repeat(3));
  command.write('dist/new.js', 'new');
  expect(await command.get('/app.js', asCached)).toMatchObject({ text: SCRIPT.repeat(3) });
  expect(await command.get('/new.js')).toMatchObject({ text: 'new' });

  rmSync(join(command.folder, 'dist'), { recursive: true });
  expect(await command.get('/app.js', brotli)).toMatchObject({ status: 404 });
  expect(await command.get('/movies')).toMatchObject({ status: 404 });
  command.write('dist/index.html', 'rebuilt');
  expect(await command.get('/movies')).toMatchObject({ status: 200, text: 'rebuilt' });
});

test('does not send an encoding that was refused', async ({ command }) => {
  const answer = await command.get('/app.js', { 'accept-encoding': 'br;q=0' });
  expect(answer).not.toHaveProperty('content-encoding');
});

test('answers 500 for a file that cannot be read, though nobody reads its log', async ({
  command,
}) => {
  symlinkSync('loop.js', join(command.folder, 'dist/loop.js'));
  command.process.stderr!.destroy();
  for (const path of ['/loop.js', '/loop.js']) {
    expect(await command.get(path)).toMatchObject({ status: 500 });
  }
  expect(await command.get('/')).toMatchObject({ status: 200 });
});

test('serves prerendered folders and text, and the shell elsewhere', async ({ command }) => {
  command.write('dist/patterns/promises/index.html', 'Promises');
  command.write('dist/patterns/promises.md', '# Léon');
  for (const path of ['/patterns/promises', '/patterns/promises/', '/patterns/promises?a=b.c']) {
    expect(await command.get(path)).toMatchObject({ status: 200, text: 'Promises' });
  }
  expect(await command.get('/patterns/promises.md')).toMatchObject({
    text: '# Léon',
    'content-type': 'text/markdown; charset=utf-8',
  });
  for (const path of ['/patterns', '/patterns/unknown', '/lists/a%2Fb', '/lists/100%']) {
    expect(await command.get(path)).toMatchObject({ status: 200, text: SHELL });
  }
});

test('no request ends it, or gets a file from outside the site', async ({ command }) => {
  const usually = (usual: string[], odd: fc.Arbitrary<string>) =>
    fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...usual) }, odd);
  const anyText = fc
    .string({ unit: 'binary', maxLength: 6 })
    .filter((text) => !/[\r\n]/.test(text));
  const method = usually(
    ['GET', 'GET', 'GET', 'HEAD'],
    fc.oneof(fc.constantFrom('POST', 'OPTIONS', 'DELETE', 'CONNECT', 'TRACE', 'get'), anyText),
  );
  const step = usually(
    [
      ...['', '.', '..', '%2e%2e', '..%2f', '..%5c', '%', '%00', '%ff', '?', '#', '*', 'C:'],
      ...['private.txt', '.hidden', 'app.js', '__proto__', 'x'.repeat(5000)],
    ],
    anyText.map(encodeURIComponent),
  );
  const path = fc.oneof(
    fc.constantFrom('/', '/app.js', '/empty.css', '/../private.txt', '/.hidden', '*'),
    fc.array(step, { maxLength: 4 }).map((steps) => `/${steps.join('/')}`),
  );
  const bound = usually(['', '0', '2', '5', '10', '-1', '1e3', '9'.repeat(30)], anyText);
  const range = fc
    .array(fc.tuple(bound, bound), { minLength: 1, maxLength: 2 })
    .map((pairs) => `Range: bytes=${pairs.map((pair) => pair.join('-')).join(',')}`);
  const header = fc
    .tuple(
      fc.constantFrom('Accept', 'Accept-Encoding', 'If-None-Match', 'If-Range', 'Range', 'Expect'),
      usually(
        ['', '*', 'br', 'gzip;q=', 'br;q=x,,', 'text/html', 'W/"', 'x'.repeat(9000)],
        anyText,
      ),
    )
    .map((parts) => parts.join(': '));
  const headers = fc.array(fc.oneof(range, header), { maxLength: 3 });
  const hangUp = fc.nat(9).map((draw) => draw === 0);
  const statuses = new Set<string>();

  await fc.assert(
    fc.asyncProperty(method, path, headers, hangUp, async (method, path, headers, hangUp) => {
      const lines = [`${method} ${path} HTTP/1.1`, 'Host: a', 'Connection: close', ...headers];
      const answer = await command.send(`${lines.join('\r\n')}\r\n\r\n`, { hangUp });
      statuses.add(answer.slice(9, 12));
      expect(answer).not.toMatch(new RegExp(`^HTTP/1.1 5|${PRIVATE}`));
      expect(await command.get('/')).toMatchObject({ status: 200, text: SHELL });
    }),
    { seed: 4280, numRuns: 1000 },
  );
  // Most requests must get past Node's own parser, or this would test nothing of ours.
  expect([...statuses]).toEqual(expect.arrayContaining(['200', '206', '400', '404', '405', '416']));
});
