/* global document, requestAnimationFrame */
// A prerendered page reads without the app, so its text, style and font get the network first.
const [main, ...chunks] = document.currentScript.dataset.modules.split(' ');

function start() {
  for (const href of chunks) {
    document.head.append(
      Object.assign(document.createElement('link'), { rel: 'modulepreload', href }),
    );
  }
  import(new URL(main, document.baseURI).href);
}

if (document.hidden) start();
else requestAnimationFrame(() => setTimeout(start));
