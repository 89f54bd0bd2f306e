/** False for the empty shell, which has nothing to hydrate, and while the page is being prerendered. */
export function isPrerendered(document: Document): boolean {
  return document.getElementById('ng-state') !== null;
}
