import { isOwnWorker } from './trusted-workers';

describe('isOwnWorker', () => {
  const base = 'https://example.org/reelbook/';

  for (const url of ['ngsw-worker.js', `${base}worker-A1_b-2CD.js`]) {
    it(`trusts ${url}`, () => expect(isOwnWorker(url, base)).toBeTrue());
  }

  for (const url of [
    'main.js',
    '../worker-A.js',
    'other/worker-A.js',
    '//example.com/reelbook/worker-A.js',
    'data:text/javascript,worker-A.js',
  ]) {
    it(`refuses ${url}`, () => expect(isOwnWorker(url, base)).toBeFalse());
  }
});
