import { splitYear } from '../cells/titles';

/** A line of a list that may be written in Markdown. */
export type Line =
  | { readonly type: 'blank' | 'prose' | 'note'; readonly text: string }
  | { readonly type: 'heading'; readonly text: string; readonly level: number }
  | { readonly type: 'item'; readonly text: string; readonly isTicked?: boolean };

const BULLET =
  /^(\s*)(?:(?:[-*+•–]|\d{1,4}[.)])\s+(?:\[([ xX]?)\]\s+)?|\[([ xX])\]\s+|([☐☑☒✅✓✔⬜])\ufe0f?\s*)(?=\S)/u;
const HEADING = /^\s*#{1,6}\s+(.*?)[\s#]*$|^([^:]{2,60}):\s*$|^\*\*([^*(]+)\*\*:?\s*$/;
const RULE = /^\s*([-=*_]\s*){3,}$/;
const NO_TITLE = /^\s*(>|<!--|!\[|(https?:\/\/\S+|\[[^\]]*\]\((#\S*|\S+\.md)\))\s*$)/;
const FENCE = /^\s*(```|~~~)/;
const LINES_TO_JUDGE = 2000;
/** Of a heading without a hash: below the six levels that have one. */
const PLAIN_LEVEL = 7;
/** Patterns would take too long on a longer line, and it holds no title anyway. */
export const LONGEST_LINE = 2000;

/** A few titles are sentences too, so this alone rules no line out. */
const isSentence = (line: string): boolean => /[.!?:]\s*$/.test(line) && line.split(' ').length > 3;

function withoutMarkup(text: string): string {
  return text
    .replace(/\[\[(?:[^\]|]*\|)?([^\]]+)\]\]/g, '$1')
    .replace(/\[([^\]]+)\]\((?!\d{4}\))(?:[^()\s]|\([^()\s]*\))*\)/g, '$1')
    .replace(
      /(?<![\p{L}\d*_])(\*\*|__|~~|[*_`])(?=[^\s*_])(.+?)(?<=[^\s*_])\1(?![\p{L}\d*_])/gu,
      '$2',
    );
}

/** True if the movies are those lines that have a bullet, a number or a box. */
export function hasBullets(lines: readonly string[], fileName = ''): boolean {
  const head = lines
    .slice(0, LINES_TO_JUDGE)
    .filter((line) => line.trim() && line.length <= LONGEST_LINE && !RULE.test(line));
  const bullets = head.flatMap((line) => BULLET.exec(line)?.[0] ?? []);
  if (!bullets.length) return false;
  if (/\.(md|markdown)$/i.test(fileName) || bullets.every((bullet) => /[[☐☑]/.test(bullet))) {
    if (bullets.length * 4 >= head.length || head.some(isSentence)) return true;
  }
  const others = head.filter(
    (line) => !BULLET.test(line) && !HEADING.test(line) && !isSentence(line),
  );
  return (
    (bullets.length > 1 || head.some((line) => HEADING.test(line))) &&
    bullets.length >= others.length * 3
  );
}

function readBullet(lines: readonly string[], index: number, parentIndent: number): Line {
  const [bullet = '', indent = '', box, bareBox, sign] = BULLET.exec(lines[index]) ?? [];
  const written = lines[index].slice(bullet.length).trim();
  const text = withoutMarkup(written);
  const mark = box ?? bareBox ?? sign;
  if (mark !== undefined) return { type: 'item', text, isTicked: /[^ ☐⬜]/u.test(mark) };
  if (written.startsWith('~~')) return { type: 'item', text, isTicked: true };
  if (/[([]\d{4}\b/.test(text)) return { type: 'item', text };
  // Below a movie, an indented bullet is a note on it. Above indented ones, it is their heading.
  if (indent.length > parentIndent) return { type: 'note', text };
  const isParent = (BULLET.exec(lines[index + 1] ?? '')?.[1].length ?? 0) > indent.length;
  if (!isParent) return { type: 'item', text };
  return { type: 'heading', text: text.replace(/:$/, ''), level: PLAIN_LEVEL + 1 + indent.length };
}

/** Tells the items of a list from the headings and prose between them. */
export function readOutline(lines: readonly string[], fileName: string): Line[] {
  const isBulleted = hasBullets(lines, fileName);
  const isMarkdown =
    isBulleted ||
    /\.(md|markdown)$/i.test(fileName) ||
    lines.slice(0, 50).some((line) => /^#+ /.test(line));
  const matterEnd =
    lines[0]?.trim() === '---'
      ? lines.findIndex((line, index) => index > 0 && line.trim() === '---')
      : -1;
  let isCode = false;
  let itemIndent = Infinity;
  return lines.map((line, index): Line => {
    const text = line.trim();
    if (line.length > LONGEST_LINE || !(isMarkdown || text.endsWith(':'))) {
      return { type: text ? 'item' : 'blank', text };
    }
    if (FENCE.test(line)) isCode = !isCode;
    if (!text || RULE.test(line) || FENCE.test(line)) return { type: 'blank', text };
    if (isCode || index < matterEnd || NO_TITLE.test(line)) return { type: 'prose', text };
    if (isBulleted && BULLET.test(line)) {
      const bullet = readBullet(lines, index, itemIndent);
      const indent = line.search(/\S/);
      if (bullet.type !== 'note') itemIndent = bullet.type === 'item' ? indent : Infinity;
      return bullet;
    }
    itemIndent = Infinity;
    const [, hashed, labelled, bold] = HEADING.exec(line) ?? [];
    const heading = hashed ?? labelled ?? (isBulleted ? bold : undefined);
    const plain = withoutMarkup(heading ?? text);
    // Some give each movie a heading of its own.
    if (splitYear(plain) && !(isBulleted && heading)) return { type: 'item', text: plain };
    if (heading || /^\s*={3,}\s*$/.test(lines[index + 1] ?? ''))
      return { type: 'heading', text: plain, level: /^#+/.exec(text)?.[0].length ?? PLAIN_LEVEL };
    const isProse = isBulleted || (isSentence(text) && !/\(\d{4}\)/.test(text));
    return { type: isProse ? 'prose' : 'item', text: plain };
  });
}
