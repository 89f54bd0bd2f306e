// Draws the manifest's PNG icons from public/icon.svg.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { ensureChrome, QUIET_FLAGS } from './chrome.js';

const svg = readFileSync('public/icon.svg', 'utf8');
const [accent] = svg.match(/#[0-9a-f]{6}/) ?? [];
const ICONS = [
  { name: 'icon-192', size: 192, style: '' },
  { name: 'icon-512', size: 512, style: '' },
  // A launcher cuts its own shape out of this one, so it is filled to the edges.
  { name: 'maskable-512', size: 512, style: `padding: 12%; background: ${accent}` },
];

const browser = await chromium.launch({ executablePath: ensureChrome(), args: QUIET_FLAGS });
for (const { name, size, style } of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="display: grid; margin: 0; ${style}">${svg}</body>`);
  await page.screenshot({ path: `public/icons/${name}.png`, omitBackground: true });
}
await browser.close();
