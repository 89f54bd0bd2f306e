import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** Keeps a test browser from calling home. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome.exe',
];
const MAC_APPS = ['Google Chrome', 'Chromium'];

function findChrome() {
  const {
    PATH = '',
    PROGRAMFILES,
    LOCALAPPDATA,
    'PROGRAMFILES(X86)': programFiles32,
  } = process.env;
  return [
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command))),
    ...['/', homedir()].flatMap((root) =>
      MAC_APPS.map((app) => join(root, 'Applications', `${app}.app`, 'Contents/MacOS', app)),
    ),
    ...[PROGRAMFILES, programFiles32, LOCALAPPDATA]
      .filter((root) => root !== undefined)
      .flatMap((root) =>
        ['Google/Chrome', 'Chromium'].map((app) => join(root, app, 'Application/chrome.exe')),
      ),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

function installChrome() {
  /** @param {string} command */
  const run = (command) => execSync(command, { stdio: 'inherit' });
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.log("No Chrome or Chromium found. Installing Debian's chromium package…");
    try {
      run('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium');
      if (findChrome()) return;
    } catch {
      console.log('The package could not be installed.');
    }
  }
  console.log("No Chrome or Chromium found. Downloading Playwright's Chromium…");
  run('npx playwright install --no-shell chromium');
}

/** The path of a Chrome or Chromium, which is installed first if the machine has none. */
export function ensureChrome() {
  const chosen = process.env.CHROME_BIN;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_BIN is ${chosen}, which does not exist.`);
    return chosen;
  }
  if (!findChrome()) installChrome();
  const found = findChrome();
  if (!found)
    throw new Error('No browser could be installed. Set CHROME_BIN to Chrome or Chromium.');
  return found;
}
