export type MarkKind = 'emphasis' | 'strong' | 'quote' | 'paragraph' | 'link';

export interface Mark {
  readonly kind: MarkKind;
  /** An http(s) address, for a link. */
  readonly href?: string;
  readonly parts: ReviewPart[];
}

export type ReviewPart = string | Mark;

const KINDS: Readonly<Record<string, MarkKind | undefined>> = {
  i: 'emphasis',
  em: 'emphasis',
  b: 'strong',
  strong: 'strong',
  blockquote: 'quote',
  p: 'paragraph',
  a: 'link',
};
const ENTITIES = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', hellip: '…' },
    ...{ ndash: '–', mdash: '—', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”' },
  }),
);
const DEEPEST = 12;

// An HTML parser would swallow "<sigh>" and "a <b and c> d". Only these tags are not text.
const TAG =
  /<(\/?)(i|em|b|strong|blockquote|p|a|br)((?:\s+[\w-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))*)\s*\/?>/gi;
const HREF = /\shref\s*=\s*["'“”]?\s*(https?:\/\/[^\s"“”<>]+?)\s*["'“”]?(?:\s|$)/i;
const BARE_ADDRESS = /\b(https?:\/\/(?:[^\s<>"()]|\([^\s<>"()]*\))+)/i;

const isBlock = (part?: ReviewPart): boolean =>
  typeof part === 'object' && (part.kind === 'quote' || part.kind === 'paragraph');

function decode(text: string): string {
  return text.replace(/&(#x[\da-f]+|#\d+|\w+);/gi, (entity, name: string) => {
    if (!name.startsWith('#')) return ENTITIES.get(name) ?? entity;
    const code = Number(`0${name.slice(1)}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** Builds the tree. A mark that is never closed runs to the end. */
class Outline {
  readonly parts: ReviewPart[] = [];
  private readonly open: Mark[] = [];

  write(text: string): void {
    const parts = this.open.at(-1)?.parts ?? this.parts;
    const last = parts.at(-1);
    if (typeof last === 'string') parts[parts.length - 1] = last + text;
    else if (text) parts.push(text);
  }

  begin(kind: MarkKind, href?: string): boolean {
    if (kind === 'link' && !href) return false;
    if (kind === 'link' || kind === 'paragraph') this.end(kind);
    if (this.open.length === DEEPEST) return false;
    const mark = href ? { kind, href, parts: [] } : { kind, parts: [] };
    (this.open.at(-1)?.parts ?? this.parts).push(mark);
    this.open.push(mark);
    return true;
  }

  end(kind: MarkKind): boolean {
    const depth = this.open.findLastIndex((mark) => mark.kind === kind);
    if (depth < 0) return false;
    // In <b><i>…</b>…</i> the emphasis goes on.
    for (const mark of this.open.splice(depth).slice(1)) this.begin(mark.kind, mark.href);
    return true;
  }
}

function withLinks(text: string): ReviewPart[] {
  return text.split(BARE_ADDRESS).flatMap((piece, index): ReviewPart[] => {
    if (index % 2 === 0) return [piece];
    const [, href = piece] = /^(.*[^.,;:!?'’”…])/.exec(piece) ?? [];
    return [{ kind: 'link', href, parts: [href] }, piece.slice(href.length)];
  });
}

/** Drops empty marks and the line breaks around blocks, which bring their own spacing. */
function tidy(parts: readonly ReviewPart[], isHtml: boolean, isLink = false): ReviewPart[] {
  return parts
    .flatMap((part, index): ReviewPart[] => {
      if (typeof part === 'object') {
        const inner = tidy(part.parts, isHtml, isLink || part.kind === 'link');
        return inner.length ? [{ ...part, parts: isBlock(part) ? trimmed(inner) : inner }] : [];
      }
      let text = isHtml ? decode(part) : part;
      if (isBlock(parts[index - 1])) text = text.trimStart();
      if (isBlock(parts[index + 1])) text = text.trimEnd();
      return isLink ? [text] : withLinks(text);
    })
    .filter((part) => part !== '');
}

function trimmed(parts: readonly ReviewPart[]): ReviewPart[] {
  return parts.map((part, index) => {
    if (typeof part === 'object') return part;
    const text = index === 0 ? part.trimStart() : part;
    return index === parts.length - 1 ? text.trimEnd() : text;
  });
}

/** Reads the few tags that Letterboxd allows. Entities count only in a text that has such a tag. */
export function parseReview(review: string): ReviewPart[] {
  const text = review.replace(/\r\n?/g, '\n');
  const outline = new Outline();
  const tags = [...text.matchAll(TAG)];
  const closed = new Set(tags.map(([, slash, name]) => slash && KINDS[name.toLowerCase()]));
  let isHtml = false;
  let position = 0;
  for (const { 0: tag, 1: slash, 2: name, 3: attributes, index } of tags) {
    outline.write(text.slice(position, index));
    position = index + tag.length;
    const kind = KINDS[name.toLowerCase()];
    if (!kind) {
      if (text[position] !== '\n') outline.write('\n');
      isHtml = true;
      continue;
    }
    // People forget the slash, and write <i>this<i>. A new link or paragraph ends the last anyway.
    const mayClose = !closed.has(kind) && kind !== 'link' && kind !== 'paragraph';
    if (mayClose && outline.end(kind)) continue;
    const href = kind === 'link' ? HREF.exec(decode(attributes))?.[1] : undefined;
    if (slash ? outline.end(kind) : outline.begin(kind, href)) isHtml = true;
    else outline.write(tag);
  }
  outline.write(text.slice(position));
  return tidy(outline.parts, isHtml);
}

/** A review's words on one line, for an excerpt. */
export function reviewAsLine(review: string): string {
  const wordsOf = (part: ReviewPart): string => {
    if (typeof part === 'string') return part;
    const words = part.parts.map(wordsOf).join('');
    return part.kind === 'quote' ? ` “${words}” ` : isBlock(part) ? ` ${words} ` : words;
  };
  return parseReview(review).map(wordsOf).join('').replace(/\s+/g, ' ').trim();
}
