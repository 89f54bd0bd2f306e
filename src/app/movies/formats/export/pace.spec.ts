import { unzipSync } from 'fflate';
import { BlobWriter } from './blob-writer';
import { stretchOf, visitPaced } from './pace';
import { zipFiles } from './zip-files';

describe('visitPaced', () => {
  const items = [0, 1, 2, 3, 4, 5, 6, 7];
  let visited: number[];
  let visit: (item: number) => void;

  // Each item takes 5 ms, so two make a slice.
  beforeEach(() => {
    visited = [];
    visit = (item) => void visited.push(item);
    spyOn(performance, 'now').and.callFake(() => visited.length * 5);
  });

  it('gives up its task after each slice, and tells how far it is', async () => {
    const shares: number[] = [];
    const watch = stretchOf({ onProgress: (done) => shares.push(done) }, 0.5, 1);
    const work = visitPaced(items, visit, watch);
    for (let turn = 0; turn < 100; turn++) await Promise.resolve();
    expect(visited).toEqual([0, 1]);
    await work;
    expect([visited, shares]).toEqual([items, [0.625, 0.75, 0.875]]);
  });

  it('stops at the next pause once it is cancelled', async () => {
    const controller = new AbortController();
    const work = visitPaced(items, visit, { signal: controller.signal });
    controller.abort(new Error('Enough.'));
    await expectAsync(work).toBeRejectedWithError('Enough.');
    expect(visited).toEqual([0, 1]);
  });
});

describe('a file that is made in pieces', () => {
  const lines = Array.from({ length: 30_000 }, (_, n) => `${n} 🎬 ${'映'.repeat(n % 70)}\n`);

  it('has every text, in order', async () => {
    const writer = new BlobWriter();
    for (const line of lines) writer.write(line);
    expect((await writer.finish().text()) === lines.join('')).toBeTrue();
  });

  it('comes out of its ZIP as it went in', async () => {
    const zip = await zipFiles([new File(lines.slice(0, 3000), 'a.csv'), new File([], 'b.csv')]);
    const members = unzipSync(new Uint8Array(await zip.arrayBuffer()));
    expect(new TextDecoder().decode(members['a.csv']) === lines.slice(0, 3000).join('')).toBeTrue();
    expect(members['b.csv'].length).toBe(0);
  });
});
