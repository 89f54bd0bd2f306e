const MAIN = /<script src="([^"]+)" type="module"><\/script>/;
const PRELOAD = /<link rel="modulepreload" href="([^"]+)"[^>]*>/g;

/**
 * Hands a prerendered page's modules to public/after-paint.js.
 * @param {string} html
 */
export function startAfterPaint(html) {
  const main = MAIN.exec(html)?.[1];
  if (!main) throw new Error(`A prerendered page has no script that matches ${MAIN}.`);
  const modules = [main, ...Array.from(html.matchAll(PRELOAD), ([, name]) => name)].join(' ');
  return html
    .replace(PRELOAD, '')
    .replace(MAIN, () => `<script src="after-paint.js" data-modules="${modules}" defer></script>`);
}
