import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startAfterPaint } from './start-after-paint.js';

test('names the modules in place of loading them, and leaves other scripts', () => {
  const html = `<script src="theme.js"></script><script src="main-1.js" type="module"></script><link rel="modulepreload" href="a.js"><link rel="modulepreload" href="b.js">`;
  assert.equal(
    startAfterPaint(html),
    '<script src="theme.js"></script><script src="after-paint.js" data-modules="main-1.js a.js b.js" defer></script>',
  );
});

test('refuses a page whose script it cannot find', () => {
  assert.throws(() => startAfterPaint('<script src="main.js"></script>'), /has no script/);
});
