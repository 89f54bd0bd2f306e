/** @import { Block, Line, OldName, SearchEntry } from '../../src/app/gallery/reference/reference' */
/** @import { Gallery, Pattern } from './read-gallery.js' */

/** @param {(string | undefined)[]} texts */
const plain = (...texts) => texts.join(' ').replaceAll('`', '').replace(/\s+/g, ' ').trim();

/** @param {Line} line */
const lineText = (line) => line.map(({ text }) => text).join('');

/**
 * @param {readonly Block[]} blocks
 * @returns {string[]}
 */
function textsOf(blocks) {
  return blocks.flatMap((block) => {
    if (block.kind === 'code') return block.text;
    if (block.kind === 'list') return block.items.flatMap(textsOf);
    return block.kind === 'table' ? block.rows.flat().map(lineText) : lineText(block.line);
  });
}

/**
 * @param {Pattern} pattern
 * @param {Gallery['words']} words
 * @returns {SearchEntry[]}
 */
function entriesOf({ card, guide, reference }, { SECTIONS, AUTHOR }) {
  const place = { slug: card.slug, page: card.title };
  /** @type {[keyof typeof SECTIONS, (string | undefined)[]][]} */
  const sections = [
    ['demo', guide.tryThis.flatMap(({ action, outcome }) => [action, outcome])],
    ['alternatives', (guide.alternatives ?? []).map(({ name, when }) => `${name}: ${when}`)],
    ['install', textsOf(reference.needs)],
    ['usage', textsOf([...reference.intro, ...reference.usage])],
    ['limits', [...textsOf(reference.limits), guide.whenNot]],
    ['then-and-now', guide.thenAndNow.map((it) => `${it.before} → ${it.now}. ${it.difference}`)],
    ['library', [guide.usedIn?.text]],
    ['credit', guide.articles.map(({ title }) => `${AUTHOR.name}, “${title}”.`)],
  ];
  return [
    {
      ...place,
      kind: 'Pattern',
      title: card.title,
      names: card.slug,
      text: plain(card.summary, guide.problem),
    },
    ...reference.api.map(({ name, selector, comment, members }) => ({
      ...place,
      kind: /** @type {const} */ ('API'),
      title: name,
      names: plain(selector, ...members.map((member) => member.name)),
      fragment: `api-${name}`,
      text: plain(comment, ...members.map((member) => member.comment)),
    })),
    ...sections
      .map(([fragment, texts]) => ({
        ...place,
        kind: /** @type {const} */ ('Text'),
        title: SECTIONS[fragment],
        names: '',
        fragment,
        text: plain(...texts),
      }))
      .filter(({ text }) => text),
  ];
}

/**
 * @param {Gallery} gallery
 * @param {OldName[]} oldNames
 * @returns {SearchEntry[]}
 */
export function listSearchEntries({ patterns, words }, oldNames) {
  const { slug, title: page, description } = words.ANGULARJS_PAGE;
  return [
    ...patterns.flatMap((pattern) => entriesOf(pattern, words)),
    { kind: 'Pattern', slug, page, title: page, names: 'migration guide', text: description },
    ...oldNames.map(({ name, anchor, changes }) => ({
      kind: /** @type {const} */ ('Old name'),
      slug,
      page,
      title: name,
      names: '',
      fragment: anchor,
      text: plain(...changes.map(({ now }) => `Now: ${now}.`)),
    })),
  ];
}
