import { extname } from 'node:path';
import { lookup } from 'mrmime';
import Negotiator from 'negotiator';
import parseRange from 'range-parser';
import { ENCODINGS, SiteFiles } from './site-files.js';

/** @import { IncomingMessage, OutgoingHttpHeaders, RequestListener } from 'node:http' */
/** @import { Encoding, SiteFile } from './site-files.js' */
/** @typedef {{ status: number, headers: OutgoingHttpHeaders, body?: Buffer }} Answer */

const HASHED_NAME = /-[\w-]{8}\.(js|css|woff2)$/;
const ALWAYS = {
  'X-Content-Type-Options': 'nosniff',
  // The rest of the policy is in index.html, but this rule counts only as a header.
  'Content-Security-Policy': "frame-ancestors 'none'",
};

/**
 * @param {number} status
 * @param {string} text
 * @param {OutgoingHttpHeaders} [headers]
 * @returns {Answer}
 */
function refusal(status, text, headers) {
  const type = { 'Content-Type': 'text/plain; charset=utf-8' };
  return { status, headers: { ...type, ...headers }, body: Buffer.from(text) };
}

/** @param {IncomingMessage} request */
function pathOf({ url = '/' }) {
  const [path] = url.replace(/^https?:\/\/[^/?#]*/i, '').split(/[?#]/);
  try {
    return decodeURIComponent(path);
  } catch {
    // The app has a page for an address that makes no sense.
    return path;
  }
}

/** @param {SiteFile} file */
function typeOf({ name }) {
  const type = lookup(name) ?? 'application/octet-stream';
  return /^text\/(html|markdown|plain)$/.test(type) ? `${type}; charset=utf-8` : type;
}

/**
 * Undefined where the whole file is the answer, which HTTP allows for any range.
 * @param {IncomingMessage} request
 * @param {Buffer} bytes
 * @param {OutgoingHttpHeaders} headers
 * @returns {Answer | undefined}
 */
function partOf(request, bytes, headers) {
  const { range = '', 'if-range': condition } = request.headers;
  // Our tags are weak, and a weak tag never meets the condition.
  if (request.method !== 'GET' || condition || !range.startsWith('bytes=')) return undefined;
  const ranges = parseRange(bytes.length, range, { combine: true });
  if (ranges === -1) {
    return refusal(416, 'No such range', { 'Content-Range': `bytes */${bytes.length}` });
  }
  if (typeof ranges === 'number' || ranges.length !== 1) return undefined;
  const [{ start, end }] = ranges;
  return {
    status: 206,
    headers: { ...headers, 'Content-Range': `bytes ${start}-${end}/${bytes.length}` },
    body: bytes.subarray(start, end + 1),
  };
}

/**
 * @param {IncomingMessage} request
 * @param {SiteFiles} files
 * @returns {Promise<Answer>}
 */
async function answer(request, files) {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return refusal(405, 'Method not allowed', { Allow: 'GET, HEAD' });
  }
  const path = pathOf(request);
  // A path with a dot looks like a missing file, but a movie's id may hold one.
  const isRoute = !extname(path) || request.headers.accept?.includes('text/html');
  const file = (await files.find(path)) ?? (isRoute ? await files.find('/') : undefined);
  if (!file) return refusal(404, 'Not found');

  const headers = {
    'Content-Type': typeOf(file),
    'Cache-Control': HASHED_NAME.test(file.name) ? 'max-age=31536000, immutable' : 'no-cache',
    'Accept-Ranges': 'bytes',
    ETag: `W/"${file.hash}"`,
    Vary: 'Accept-Encoding',
  };
  if (request.headers['if-none-match']?.includes(`"${file.hash}"`)) return { status: 304, headers };
  const part = partOf(request, file.bytes, headers);
  if (part) return part;

  const negotiator = new Negotiator(request);
  for (const encoding of /** @type {Encoding[]} */ (Object.keys(ENCODINGS))) {
    const body = negotiator.encoding([encoding]) && (await files.compressed(file, encoding));
    if (body) return { status: 200, headers: { ...headers, 'Content-Encoding': encoding }, body };
  }
  return { status: 200, headers, body: file.bytes };
}

/**
 * A request handler for the built app in `folder`. Whatever fails, it answers and carries on.
 * @param {string} folder
 * @returns {RequestListener}
 */
export function serveSite(folder) {
  const files = new SiteFiles(folder);
  return async (request, response) => {
    const { status, headers, body } = await answer(request, files).catch((error) => {
      console.error(
        `reelbook: could not serve ${JSON.stringify(request.url)}: ${error.code ?? error}`,
      );
      return refusal(500, 'The file could not be read');
    });
    const length = body && { 'Content-Length': body.length };
    response.writeHead(status, { ...ALWAYS, ...headers, ...length }).end(body);
  };
}
