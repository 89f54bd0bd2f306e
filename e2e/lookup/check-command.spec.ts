import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, test } from '@playwright/test';
import { Services } from './stand-in/services';
import { TMDB_KEY } from './stand-in/tmdb';

/** Runs `npm run check:lookup` against the stand-in, on loopback. */
async function check(services: Services, alter = (response: Response) => response) {
  const server = createServer(async (incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const init = { method, headers: headers as never, body: (await text(incoming)) || null };
    const response = alter(await services.answer(new Request(`https:/${url}`, init)));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const via = `--via=http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const env = { ...process.env, TMDB_KEY };
  return new Promise<{ code: unknown; output: string }>((resolve) =>
    execFile(process.execPath, ['scripts/check-lookup.js', via], { env }, (error, out, errors) =>
      resolve({ code: error?.code ?? 0, output: out + errors }),
    ),
  ).finally(() => server.close());
}

test('check:lookup passes on services that behave, and never prints the key', async () => {
  const { code, output } = await check(new Services());
  expect(output).toContain('All 24 checks passed.');
  expect(output).not.toContain(TMDB_KEY);
  expect(code).toBe(0);
});

test('check:lookup names a host that fails, and one that a browser could not read', async () => {
  const services = new Services();
  services.fault = ({ host, text }) =>
    host.startsWith('query-next') && text.includes('SELECT')
      ? new Response('<html>', { status: 403 })
      : undefined;
  const { code, output } = await check(services, (response) => {
    const isPicture = response.headers.get('Content-Type') === 'image/png';
    if (isPicture) response.headers.delete('Access-Control-Allow-Origin');
    return response;
  });
  expect(output).toMatch(/query-next.wikidata.org\n\s+FAIL .* error page .*HTTP 403/);
  expect(output).toMatch(/FAIL .*upload.wikimedia.org does not allow other origins/);
  expect(code).toBe(1);
});
