import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { Capabilities, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';

function program(names: string[], source: string) {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const path = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`${names[0]} is not on the PATH. It comes with ${source}.`);
  return path;
}

const ENGINES = {
  firefox: (port: number) => ({
    command: [
      program(['geckodriver'], 'conda-forge’s geckodriver'),
      ...[`--port=${port}`, '--websocket-port=0'],
    ],
    capabilities: {
      'moz:firefoxOptions': {
        binary: program(['firefox-esr', 'firefox'], 'Debian’s firefox-esr'),
        args: ['-headless'],
        // The app is addressed by number, so this stops only the browser's calls home.
        prefs: { 'network.dns.disabled': true, 'network.connectivity-service.enabled': false },
      },
    },
  }),
  webkit: (port: number) => ({
    command: [
      ...[program(['xvfb-run'], 'Debian’s xvfb'), '-a', '-s', '-screen 0 1600x1200x24'],
      ...[program(['WebKitWebDriver'], 'Debian’s webkit2gtk-driver'), `--port=${port}`],
    ],
    capabilities: {},
  }),
};

export type Engine = keyof typeof ENGINES;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/**
 * Runs `use` with a browser. The session is made by hand, because Selenium's `Builder` may start
 * Selenium Manager, which downloads programs and reports statistics.
 */
export async function withBrowser(engine: Engine, use: (driver: WebDriver) => Promise<void>) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const { command, capabilities } = ENGINES[engine](port);
  // In a group of its own, so that the browser and the display end with it.
  const server = spawn(command[0], command.slice(1), { detached: true, stdio: 'ignore' });
  const stop = () => server.exitCode === null && process.kill(-server.pid!);
  process.once('exit', stop);
  try {
    await expect(() => fetch(`${url}/status`), `${engine}’s driver starts`).toPass({
      timeout: 30_000,
    });
    const driver = WebDriver.createSession(
      new Executor(new HttpClient(url)),
      new Capabilities(capabilities),
    );
    await driver.manage().window().setRect({ width: 1440, height: 1000 });
    await driver.manage().setTimeouts({ script: 90_000 });
    await use(driver);
    await driver.quit();
  } finally {
    process.off('exit', stop);
    stop();
  }
}
