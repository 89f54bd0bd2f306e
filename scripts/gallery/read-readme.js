import { lexer } from 'marked';

/** @import { MarkedToken, Token } from 'marked' */
/** @import { Block, Span } from '../../src/app/gallery/reference/reference' */
/** @typedef {Record<'intro' | 'usage' | 'limits' | 'needs', string>} Readme */

/** @type {Record<string, keyof Readme | undefined>} */
const PARTS = { Usage: 'usage', Limits: 'limits', Needs: 'needs' };

/** @param {Token[]} tokens */
const known = (tokens) => /** @type {MarkedToken[]} */ (tokens);

/**
 * Cuts a README into its parts, as Markdown. Any other section becomes a part of Usage.
 * @param {string} markdown
 * @param {string} name
 * @returns {Readme}
 */
export function readReadme(markdown, name) {
  const readme = { intro: '', usage: '', limits: '', needs: '' };
  /** @type {keyof Readme} */
  let part = 'intro';
  for (const token of known(lexer(markdown))) {
    if (token.type !== 'heading' || token.depth > 2) readme[part] += token.raw;
    else if (token.depth === 2) {
      part = PARTS[token.text] ?? 'usage';
      if (!PARTS[token.text]) readme.usage += `### ${token.text}\n\n`;
    }
  }
  if (!readme.limits.trim()) throw new Error(`${name} has nothing under "## Limits".`);
  return readme;
}

/**
 * A sibling folder's link leads to its page. Other files have no address in the gallery.
 * @param {string} href
 */
function linkOf(href) {
  if (/^https?:\/\//.test(href)) return href;
  const sibling = /^\.\.\/([\w-]+)(\/|\/README\.md)?$/.exec(href);
  return sibling ? `/patterns/${sibling[1]}` : undefined;
}

/**
 * @param {Token[]} tokens
 * @param {Omit<Span, 'text'>} outer
 * @returns {Span[]}
 */
function toSpans(tokens, outer = {}) {
  return known(tokens).flatMap((token) => {
    switch (token.type) {
      case 'codespan':
        return { ...outer, text: token.text, style: 'code' };
      case 'strong':
      case 'em':
        return toSpans(token.tokens, { ...outer, style: token.type });
      case 'link':
        return toSpans(token.tokens, { ...outer, link: linkOf(token.href) });
      default:
        return { ...outer, text: 'text' in token ? token.text : ' ' };
    }
  });
}

/**
 * @param {Token[]} tokens
 * @returns {Block[]}
 */
function blocksOf(tokens) {
  return known(tokens).flatMap(
    /** @returns {Block | Block[]} */ (token) => {
      switch (token.type) {
        case 'space':
        case 'def':
        case 'hr':
          return [];
        case 'heading':
          return { kind: 'heading', line: toSpans(token.tokens) };
        case 'paragraph':
        case 'text':
          return { kind: 'paragraph', line: toSpans(token.tokens ?? [token]) };
        case 'blockquote':
          return blocksOf(token.tokens);
        case 'code':
          return { kind: 'code', text: token.text, language: token.lang ?? '' };
        case 'list':
          return {
            kind: 'list',
            ordered: token.ordered,
            items: token.items.map((item) => blocksOf(item.tokens)),
          };
        case 'table':
          return {
            kind: 'table',
            head: token.header.map((cell) => toSpans(cell.tokens)),
            rows: token.rows.map((row) => row.map((cell) => toSpans(cell.tokens))),
          };
        default:
          if (/^<!--.*-->\s*$/s.test(token.raw)) return [];
          throw new Error(`The gallery cannot show this part of a README: ${token.raw.trim()}`);
      }
    },
  );
}

/** @param {string} markdown */
export function toBlocks(markdown) {
  return blocksOf(lexer(markdown));
}
