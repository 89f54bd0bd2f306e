#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { serveSite } from './serve-site.js';

/** @import { AddressInfo } from 'node:net' */
/** @typedef {{ port: string, host: string }} Address */

const DEFAULTS = { port: '4280', host: '127.0.0.1' };
const USAGE = `Usage: reelbook [--port N] [--host H]

Serves Reelbook, a private movie library that runs in your browser.

  --port N    port to listen on (default ${DEFAULTS.port})
  --host H    address to listen on (default ${DEFAULTS.host}, this computer only)
  --version   print the version
  --help      print this help

Your browser keeps one library per address, port included, so use the same one each time.`;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`reelbook: ${message}`);
  process.exit(1);
}

function readOptions() {
  try {
    return parseArgs({
      options: {
        port: { type: 'string', default: DEFAULTS.port },
        host: { type: 'string', default: DEFAULTS.host },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    }).values;
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\nRun reelbook --help for the options.`);
  }
}

/**
 * @param {NodeJS.ErrnoException} error
 * @param {Address} address
 */
function explain(error, { port, host }) {
  switch (error.code) {
    case 'EADDRINUSE':
      return `port ${port} is already in use. Stop the program using it, or choose another with --port. Each port has its own library.`;
    case 'EACCES':
      return `you are not allowed to use port ${port}. Choose one above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
      return `"${host}" is not an address of this computer.`;
    default:
      return error.message;
  }
}

/** @param {Address} address */
function listen({ port, host }) {
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    fail(`--port needs a number from 0 to 65535, not "${port}".`);
  }
  // Node reads an empty host as every address, which would publish the server by accident.
  if (!host) fail('--host needs an address.');
  const site = fileURLToPath(new URL('../dist', import.meta.url));
  if (!existsSync(`${site}/index.html`)) fail('the app is not built. Run npm run build first.');

  const server = createServer(serveSite(site));
  server.on('error', (error) => {
    // Once it listens, an error is one connection that could not be accepted.
    if (server.listening) console.error(`reelbook: ${error.message}`);
    else fail(explain(error, { port, host }));
  });
  // Whoever started the command may have stopped reading its output.
  for (const output of [process.stdout, process.stderr]) output.on('error', () => undefined);
  server.listen(Number(port), host, () => {
    const hostname = host.includes(':') ? `[${host}]` : host;
    const address = /** @type {AddressInfo} */ (server.address());
    console.log(`Reelbook is at http://${hostname}:${address.port}/`);
  });
}

const options = readOptions();
if (options.help) {
  console.log(USAGE);
} else if (options.version) {
  console.log(
    JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version,
  );
} else {
  listen(options);
}
