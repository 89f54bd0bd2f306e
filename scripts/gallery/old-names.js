/** @import { OldName } from '../../src/app/gallery/reference/reference' */
/** @import { Pattern } from './read-gallery.js' */

/**
 * The pages' then-and-now rows under each old name, from A to Z, with no regard to `$` and `_`.
 * @param {Pattern[]} patterns
 * @returns {OldName[]}
 */
export function listOldNames(patterns) {
  const rows = patterns.flatMap(({ card: { slug, title }, guide }) =>
    guide.thenAndNow.flatMap(({ oldNames = [], ...change }) =>
      oldNames.map((name) => ({ name, change: { slug, title, ...change } })),
    ),
  );
  return [...new Set(rows.map(({ name }) => name))]
    .map((name) => ({
      name,
      anchor: name.match(/[a-z\d]+/gi)?.join('-') ?? name,
      changes: rows.filter((row) => row.name === name).map(({ change }) => change),
    }))
    .sort((a, b) => a.anchor.localeCompare(b.anchor, 'en'));
}
