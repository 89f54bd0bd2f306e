import { expect, test } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const COMMAND = 'bin/reelbook.js';

function run(args: string[], command = COMMAND) {
  return spawnSync(process.execPath, [command, ...args], { encoding: 'utf8', timeout: 20_000 });
}

test.describe('the reelbook command', () => {
  test('prints its help and its version', () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(run(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect(run(['--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Usage: reelbook [--port N] [--host H]'),
    });
  });

  for (const [args, message] of [
    [['--port', 'abc'], '--port needs a number from 0 to 65535, not "abc".'],
    [['--port', '70000'], '--port needs a number from 0 to 65535, not "70000".'],
    [['--host', ''], '--host needs an address.'],
    [['--colour'], 'Run reelbook --help for the options.'],
  ] as const) {
    test(`refuses ${JSON.stringify(args)}`, () => {
      expect(run([...args])).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    });
  }

  test('says when the app is not built', () => {
    const folder = test.info().outputPath();
    for (const name of ['bin', 'package.json'])
      cpSync(name, resolve(folder, name), { recursive: true });
    expect(run(['--port', '0'], resolve(folder, COMMAND))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the app is not built'),
    });
  });

  test('listens on loopback, and says when its port is taken', async () => {
    const server = spawn(process.execPath, [COMMAND, '--port', '0']);
    try {
      const [greeting] = await once(server.stdout, 'data');
      const url = new URL(String(greeting).replace('Reelbook is at', '').trim());
      expect(url.hostname).toBe('127.0.0.1');
      expect((await fetch(url)).status).toBe(200);
      expect(run(['--port', url.port])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`port ${url.port} is already in use`),
      });
    } finally {
      server.kill();
    }
  });

  test('answers deep links with the app, and a missing file with 404', async ({ request }) => {
    for (const path of ['/movies/sample-1/edit', '/movies/id.with.dots']) {
      const response = await request.get(path, { headers: { accept: 'text/html' } });
      expect(await response.text()).toContain('<app-root>');
      expect(response.headers()['cache-control']).toBe('no-cache');
    }
    expect((await request.get('/chunk-AAAAAAAA.js')).status()).toBe(404);
  });

  test('compresses script, and lets the browser keep it', async ({ request }) => {
    const [main] = /main-[\w-]+\.js/.exec(await (await request.get('/')).text()) ?? [];
    for (const encoding of ['br', 'gzip']) {
      const response = await request.get(`/${main}`, { headers: { 'accept-encoding': encoding } });
      expect(response.headers()).toMatchObject({
        'content-encoding': encoding,
        'content-type': 'text/javascript',
        'cache-control': 'max-age=31536000, immutable',
      });
      expect(await response.text()).toBe(readFileSync(`dist/${main}`, 'utf8'));
    }
  });
});
