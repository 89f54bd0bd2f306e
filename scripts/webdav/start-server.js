import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import * as recipes from './recipes.js';

export const ACCOUNT = { user: 'me', password: 'rosebud1941' };

const START_MS = 30_000;

/** @param {import('node:net').Server} server */
export async function listenOnAnyPort(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return /** @type {import('node:net').AddressInfo} */ (server.address()).port;
}

/**
 * Starts a WebDAV server on loopback, over an empty folder that goes when it stops.
 * @param {keyof typeof recipes} kind
 * @param {string} origin Where the app is served from.
 */
export async function startWebDav(kind, origin) {
  const home = mkdtempSync(join(tmpdir(), 'reelbook-webdav-'));
  const folder = join(home, 'files');
  mkdirSync(folder);
  // Under root, Apache serves as another user.
  if (kind === 'apache') for (const each of [home, folder]) chmodSync(each, 0o777);
  const probe = createServer();
  const port = await listenOnAnyPort(probe);
  await once(probe.close(), 'close');

  const { command, path } = recipes[kind]({ home, port, origin, ...ACCOUNT });
  const address = `http://127.0.0.1:${port}${path}`;
  // In a group of its own, because Apache ends its whole group when it stops.
  const child = spawn(command[0], command.slice(1), {
    cwd: home,
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  let hasEnded = false;
  child.stderr.on('data', (text) => (log += text));
  child.on('error', (error) => (log += error.message));
  const ended = new Promise((resolve) => child.on('close', () => resolve((hasEnded = true))));
  const kill = () => child.kill();
  process.once('exit', kill);

  async function stop() {
    process.off('exit', kill);
    kill();
    await ended;
    rmSync(home, { recursive: true, force: true });
  }

  const deadline = Date.now() + START_MS;
  while (!(await fetch(address, { method: 'OPTIONS' }).catch(() => null))) {
    if (hasEnded || Date.now() > deadline) {
      await stop();
      throw new Error(`${kind} did not start. docs/sync.md says where to get it.\n${log}`);
    }
    await pause(50);
  }
  return { address, folder, stop };
}
