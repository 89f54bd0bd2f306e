import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @typedef {object} Setup
 * @property {string} home A folder for the server's own files. It holds the empty folder `files`.
 * @property {number} port
 * @property {string} origin The only origin that CORS allows.
 * @property {string} user
 * @property {string} password
 */

const MANUAL = join(import.meta.dirname, '../../docs/sync.md');
const APACHE_MODULES = '/usr/lib/apache2/modules';
// What Debian turns on by itself, and then what the recipe adds.
const MODULES = [
  ...['mpm_event', 'alias', 'auth_basic', 'authn_core', 'authn_file', 'authz_core', 'authz_user'],
  ...['dav', 'dav_fs', 'headers'],
];

/**
 * The servers run on the manual's own text, so a recipe there cannot stop working unnoticed.
 * @param {string} start How the block of code begins.
 * @param {Record<string, string>} values What to put in place of the manual's examples.
 */
function recipe(start, values) {
  const blocks = [...readFileSync(MANUAL, 'utf8').matchAll(/^```\w+\n(.*?)^```/gms)];
  let text = blocks.find(([, code]) => code.startsWith(start))?.[1] ?? '';
  for (const [example, value] of Object.entries(values)) {
    if (!text.includes(example)) throw new Error(`${MANUAL} has no “${start}” with ${example}.`);
    text = text.replaceAll(example, value);
  }
  return text;
}

/** @param {Setup} setup */
export function rclone({ home, port, origin, user, password }) {
  const command = recipe('rclone serve', {
    '/srv/reelbook': 'files',
    '127.0.0.1:8080': `127.0.0.1:${port}`,
    'https://reelbook.example.org': origin,
    NAME: user,
    SECRET: password,
  });
  const words = command.split(/[\s\\]+/).filter(Boolean);
  return { command: [...words, '--config', join(home, 'rclone.conf')], path: '/' };
}

/** @param {Setup} setup */
export function apache({ home, port, origin, user, password }) {
  const passwords = join(home, 'passwords');
  const configuration = join(home, 'apache.conf');
  execFileSync('htpasswd', ['-ci', passwords, user], { input: password, stdio: 'pipe' });
  const lines = [
    ...MODULES.map((name) => `LoadModule ${name}_module ${APACHE_MODULES}/mod_${name}.so`),
    `ServerRoot "${home}"`,
    'ServerName 127.0.0.1',
    `Listen 127.0.0.1:${port}`,
    // This takes effect only under root, as whom Apache refuses to serve.
    'User www-data',
    'Group www-data',
    'PidFile apache.pid',
    'DefaultRuntimeDir .',
    'ErrorLog errors.log',
    'DavLockDB locks',
    '<Directory />\nRequire all denied\n</Directory>',
    recipe('Alias', {
      '/srv/reelbook': join(home, 'files'),
      '/etc/apache2/reelbook.passwords': passwords,
      'https://reelbook.example.org': origin,
    }),
  ];
  writeFileSync(configuration, lines.join('\n'));
  return { command: ['/usr/sbin/apache2', '-f', configuration, '-DFOREGROUND'], path: '/movies/' };
}

/** @param {Setup} setup */
export function npm({ port, origin, user, password }) {
  const script = join(import.meta.dirname, 'npm-server.js');
  const settings = [String(port), origin, user, password];
  // The package still calls `url.parse`.
  return { command: [process.execPath, '--no-deprecation', script, ...settings], path: '/' };
}
