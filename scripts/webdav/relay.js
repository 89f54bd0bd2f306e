import { createServer, request as send } from 'node:http';
import { listenOnAnyPort } from './start-server.js';

/** Stands between browsers and a WebDAV server, to count the traffic and to make uploads fail. */
export class Relay {
  address = '';
  /**
   * What happens to each upload: it breaks off half-way, or is answered with this status.
   * @type {'cut' | number | null}
   */
  uploadFault = null;

  /** @type {Set<import('node:net').Socket>} */
  #sockets = new Set();
  #server = createServer((request, response) => this.#pass(request, response));
  #target;

  /** @param {string} target */
  constructor(target) {
    this.#target = new URL(target);
    this.#server.on('connection', (socket) => this.#sockets.add(socket));
  }

  /** Both ways, with headers and preflights. */
  get bytes() {
    return [...this.#sockets].reduce((sum, it) => sum + it.bytesRead + it.bytesWritten, 0);
  }

  async start() {
    const port = await listenOnAnyPort(this.#server);
    this.address = `http://127.0.0.1:${port}${this.#target.pathname}`;
    return this;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  /**
   * @param {import('node:http').IncomingMessage} request
   * @param {import('node:http').ServerResponse} response
   */
  #pass(request, response) {
    const { method, headers, url: path } = request;
    const fault = method === 'PUT' && Number(headers['content-length']) ? this.uploadFault : null;
    if (typeof fault === 'number') {
      const cors = { 'Access-Control-Allow-Origin': headers.origin };
      request.resume().on('end', () => response.writeHead(fault, cors).end());
      return;
    }
    const onward = send(this.#target.origin, { method, path, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    onward.on('error', () => response.destroy());
    if (fault !== 'cut') request.pipe(onward);
    else {
      request.once('data', (/** @type {Buffer} */ chunk) =>
        onward.write(chunk.subarray(0, chunk.length / 2), () => onward.destroy()),
      );
    }
  }
}
