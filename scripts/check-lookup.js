// Runs the app's own providers against the live services. See docs/lookup.md.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const ORIGIN = 'https://reelbook.example';

// With --via, a request for https://HOST/PATH goes to VIA/HOST/PATH.
const { via } = parseArgs({ options: { via: { type: 'string' } } }).values;
const { signal } = new AbortController();

/** The providers are TypeScript, and use the app's path aliases. */
async function loadApp() {
  const files = ['requester', 'tmdb/tmdb-provider', 'wikidata/wikidata-provider']
    .map((file) => `data/lookup/${file}`)
    .concat('domain/lookup/film', 'domain/lookup/match');
  const root = resolve(import.meta.dirname, '..');
  const contents = files.map((file) => `export * from './src/app/movies/${file}';`).join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    tsconfig: resolve(root, 'tsconfig.json'),
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
  );
}

/** What a browser would have refused, which Node does not. @type {Set<string>} */
const corsFaults = new Set();
/** @type {Set<string>} */
const preflighted = new Set();

/**
 * @param {string} url
 * @param {RequestInit} [init]
 */
async function fetchAsBrowser(url, init = {}) {
  const { host } = new URL(url);
  const target = via === undefined ? url : url.replace('https:/', via);
  /** @param {RequestInit} request */
  const send = async (request) => {
    const headers = { ...request.headers, Origin: ORIGIN, 'User-Agent': 'Reelbook-check/1' };
    const response = await fetch(target, { ...request, headers });
    const allowed = response.headers.get('Access-Control-Allow-Origin');
    if (allowed !== '*' && allowed !== ORIGIN)
      corsFaults.add(`${host} does not allow other origins`);
    return response;
  };

  const name = Object.keys(init.headers ?? {}).find((header) => header !== 'Accept');
  if (name && !preflighted.has(host)) {
    preflighted.add(host);
    const headers = {
      'Access-Control-Request-Method': init.method ?? 'GET',
      'Access-Control-Request-Headers': name.toLowerCase(),
    };
    const reply = await send({ method: 'OPTIONS', headers, signal: init.signal });
    const allowed = reply.headers.get('Access-Control-Allow-Headers') ?? '';
    if (!new RegExp(`${name}|\\*`, 'i').test(allowed)) corsFaults.add(`${host} refuses ${name}`);
  }
  return send(init);
}

const app = await loadApp();

function newRequester() {
  let until = 0;
  const embargo = Object.assign(() => until, { set: (/** @type {number} */ at) => (until = at) });
  const network = { fetch: fetchAsBrowser, isOnline: () => true, now: Date.now, sleep: app.sleep };
  return new app.Requester(network, embargo);
}

/** @param {{ find: Function }} provider */
function checksOf(provider) {
  /** @param {object} movie */
  const filmFor = async (movie) => {
    const [found] = await provider.find([app.wantedOf(movie)], signal);
    const verdict = app.decide(movie, found);
    assert.equal(verdict.state, 'matched', `not matched but ${verdict.state}`);
    return verdict.film;
  };
  const bladeRunner = { title: 'Blade Runner', ids: { imdb: 'tt0083658' } };
  return {
    'an IMDb id gives every detail': async () => {
      const { details } = await filmFor(bladeRunner);
      assert.deepEqual([details.released, details.directors], [1982, ['Ridley Scott']]);
      assert.ok(details.length > 100 && details.length < 130, `the length is ${details.length}`);
      assert.ok(details.genres?.includes('Science Fiction'), 'Science Fiction is missing');
      assert.ok(details.cast?.includes('Harrison Ford'), 'Harrison Ford is missing');
      assert.ok(details.countries?.includes('United States'), 'the country is missing');
      assert.ok(details.languages?.includes('English'), 'the language is missing');
    },
    'the year tells namesakes apart': async () => {
      const { details } = await filmFor({ title: 'Ghostbusters', released: 2016 });
      assert.deepEqual(details.directors, ['Paul Feig']);
    },
    'an anime counts as a film': async () => {
      const { details } = await filmFor({ title: 'Spirited Away', released: 2001 });
      assert.deepEqual(details.directors, ['Hayao Miyazaki']);
    },
    'a series is found': async () => {
      const film = await filmFor({ title: 'Breaking Bad', kind: 'series', released: 2008 });
      assert.equal(film.details.imdb, 'tt0903747');
    },
    'quotes, backslashes and braces stay text': async () => {
      const wanted = app.wantedOf({ title: 'Zqx "} { \\u0022 \\', released: 2001 });
      assert.deepEqual((await provider.find([wanted], signal))[0].byTitle, []);
    },
    'a poster can be fetched': async () => {
      const { posterUrl } = (await filmFor(bladeRunner)).details;
      assert.ok(posterUrl, 'no address was given');
      const response = await fetchAsBrowser(posterUrl, { signal: AbortSignal.timeout(30_000) });
      assert.match(response.headers.get('Content-Type') ?? '', /^image\//);
    },
  };
}

const tally = { passed: 0, failed: 0 };

/**
 * @param {string} heading
 * @param {{ find: Function }} provider
 */
async function report(heading, provider) {
  console.log(heading);
  for (const [name, check] of Object.entries(checksOf(provider))) {
    const started = Date.now();
    corsFaults.clear();
    const thrown = await check().then(
      () => [],
      (/** @type {Error} */ error) => [error.message.replace(/\s+/g, ' ')],
    );
    const faults = [...thrown, ...corsFaults];
    tally[faults.length ? 'failed' : 'passed']++;
    const detail = faults.length ? `: ${faults.join('; ')}` : ` (${Date.now() - started} ms)`;
    console.log(`  ${faults.length ? 'FAIL' : 'ok  '} ${name}${detail}`);
  }
}

const wikidata = new app.WikidataProvider(newRequester());
for (const host of ['query.wikidata.org', 'query-next.wikidata.org', 'www.wikidata.org']) {
  await report(host, wikidata);
  wikidata.fallBack();
}
const key = process.env['TMDB_KEY'];
if (key) await report('api.themoviedb.org', new app.TmdbProvider(newRequester(), () => key));
else console.log('TMDB was left out. Set TMDB_KEY to check it too.');

const { passed, failed } = tally;
console.log(
  failed ? `${failed} of ${passed + failed} checks failed.` : `All ${passed} checks passed.`,
);
process.exitCode = failed ? 1 : 0;
