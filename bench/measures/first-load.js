import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import lighthouse from 'lighthouse';
import { inNewTab } from '../lab.js';
import { openSettled, REELBOOK } from '../subjects.js';

const PAGES = ['/movies', '/patterns/resolvers'];
const CATEGORIES = ['performance', 'accessibility', 'best-practices'];
const TIMES = ['largest-contentful-paint', 'total-blocking-time', 'interactive'];

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function scriptSize(lab) {
  const context = await lab.launch();
  const bodies = [];
  context.on(
    'response',
    (response) => response.request().resourceType() === 'script' && bodies.push(response.body()),
  );
  await inNewTab(context, (page) => openSettled(page, REELBOOK));
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  await context.close();
  return sizes.reduce((sum, size) => sum + size) / 1000;
}

/** Lighthouse's default is a phone on slow 4G. Each run is a first visit, in a new profile. */
export async function measureFirstLoad({ lab, runs, record }) {
  record('All script for /movies, gzipped (kB)', REELBOOK.name, await scriptSize(lab));
  for (const path of PAGES) {
    for (let run = 0; run < runs; run++) {
      const port = await freePort();
      const context = await lab.launch([`--remote-debugging-port=${port}`]);
      // A browser that is still starting would compete with the page for the processor.
      await setTimeout(3000);
      const { lhr } = await lighthouse(lab.baseURL + path, { port, onlyCategories: CATEGORIES });
      await context.close();
      for (const time of TIMES) {
        record(`Lighthouse ${time}, ${path} (ms)`, REELBOOK.name, lhr.audits[time].numericValue);
      }
      for (const category of CATEGORIES) {
        record(
          `Lighthouse ${category}, ${path}`,
          REELBOOK.name,
          lhr.categories[category].score * 100,
        );
      }
    }
  }
}
