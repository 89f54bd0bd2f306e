import hljs from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';

export interface Token {
  readonly text: string;
  /** A highlight.js scope such as "keyword", or empty. */
  readonly scope: string;
}

hljs.registerLanguage('css', css);
hljs.registerLanguage('typescript', typescript);
hljs.registerLanguage('xml', xml);

const PIECES = /<span class="(?:hljs-)?([\w-]+)[^>]*>|(<\/span>)|[^<]+/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };

/** Gives tokens rather than markup, so the app needs neither innerHTML nor the sanitizer's code. */
export function highlight(source: string, extension: string): Token[] {
  if (!hljs.getLanguage(extension)) return [{ text: source, scope: '' }];
  const { value } = hljs.highlight(source, { language: extension });
  const scopes: string[] = [];
  const tokens: Token[] = [];
  for (const [piece, opened, closed] of value.matchAll(PIECES)) {
    if (opened) scopes.push(opened);
    else if (closed) scopes.pop();
    else {
      const text = piece.replace(/&([^;]+);/g, (_, name: string) => ENTITIES[name]);
      tokens.push({ text, scope: scopes.at(-1) ?? '' });
    }
  }
  return tokens;
}
