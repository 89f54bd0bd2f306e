import { extname } from 'node:path';

/** @import { ApiEntry, OldName } from '../../src/app/gallery/reference/reference' */
/** @import { Gallery, Pattern } from './read-gallery.js' */

/** @param {(string | false | undefined)[]} parts */
const paragraphs = (...parts) =>
  parts.flatMap((part) => (part && part.trim() ? part.trim() : [])).join('\n\n');

/**
 * @param {string} text
 * @param {string} language
 */
function fenced(text, language) {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

/** @param {string[][]} rows The first is the head. */
function table([head, ...rows]) {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

/**
 * A README's links lead to sibling folders, and here those are sibling files.
 * @param {string} markdown
 */
const relinked = (markdown) =>
  markdown.replace(/\]\(\.\.\/([\w-]+)(?:\/|\/README\.md)?\)/g, ']($1.md)');

/** @param {ApiEntry} entry */
function apiEntry({ name, kind, selector, signature, comment, members }) {
  const body = members.map(
    (member) => `${member.comment && `/** ${member.comment} */\n`}${member.signature};`,
  );
  const code = body.length
    ? `${signature} {\n${body.join('\n').replace(/^/gm, '  ')}\n}`
    : signature;
  return paragraphs(
    `### ${name} (${kind})`,
    comment,
    selector && `In a template: \`${selector}\``,
    fenced(code, 'ts'),
  );
}

/**
 * @param {Pattern} pattern
 * @param {Gallery['words']} words
 */
function patternPage({ card, guide, readme, reference, files }, words) {
  const { AUTHOR, SECTIONS, generateCommand } = words;
  /** @type {Record<keyof typeof SECTIONS, (string | undefined)[]>} */
  const sections = {
    demo: [
      `The demo runs on [the page itself](${card.slug}). Things to try:`,
      guide.tryThis.map(({ action, outcome }, at) => `${at + 1}. ${action} ${outcome}`).join('\n'),
    ],
    alternatives: (guide.alternatives ?? []).map(({ name, when }) => `**${name}.** ${when}`),
    install: [
      fenced(generateCommand(card.slug), 'sh'),
      '### What it needs',
      relinked(readme.needs),
    ],
    usage: [relinked(readme.intro), relinked(readme.usage)],
    api: reference.api.map(apiEntry),
    limits: [relinked(readme.limits), '### When not to use it', guide.whenNot],
    source: Object.values(reference.sources.paths)
      .flat()
      // The README is on this page already.
      .filter((path) => !path.endsWith('.md'))
      .flatMap((path) => [`### src/app/${path}`, fenced(files[path], extname(path).slice(1))]),
    'then-and-now': [
      table([
        ['Then', 'Now', 'What changed'],
        ...guide.thenAndNow.map(({ before, now, difference }) => [before, now, difference]),
      ]),
    ],
    library: [guide.usedIn?.text],
    credit: [
      `The idea is from ${AUTHOR.name}’s blog, [${AUTHOR.blog}](${AUTHOR.url}):`,
      guide.articles.map(({ title, date }) => `- “${title}”, ${date}`).join('\n'),
    ],
  };
  return paragraphs(
    `# ${card.title}`,
    guide.problem,
    ...Object.entries(SECTIONS).map(([id, title]) => {
      const body = paragraphs(...sections[/** @type {keyof typeof SECTIONS} */ (id)]);
      return body && `## ${title}\n\n${body}`;
    }),
  );
}

/**
 * @param {OldName[]} oldNames
 * @param {Gallery['words']} words
 */
function angularJsPage(oldNames, { ANGULARJS_PAGE }) {
  return paragraphs(
    `# ${ANGULARJS_PAGE.title}`,
    ANGULARJS_PAGE.description,
    ...oldNames.flatMap(({ name, changes }) => [
      `## \`${name}\``,
      ...changes.map(
        ({ before, now, difference, title, slug }) =>
          `Then: ${before}. Now: ${now}. ${difference} See [${title}](${slug}.md).`,
      ),
    ]),
  );
}

/** @param {Gallery} gallery */
function indexPage({ patterns, words: { ANGULARJS_PAGE, GROUPS, INDEX_PAGE } }) {
  return paragraphs(
    '# Reelbook’s Angular patterns',
    `> ${INDEX_PAGE.description}`,
    ...GROUPS.flatMap((group) => [
      `## ${group}`,
      patterns
        .filter(({ card }) => card.group === group)
        .map(({ card }) => `- [${card.title}](patterns/${card.slug}.md): ${card.summary}`)
        .join('\n'),
    ]),
    '## Guides',
    `- [${ANGULARJS_PAGE.title}](patterns/${ANGULARJS_PAGE.slug}.md): ${ANGULARJS_PAGE.description}`,
  );
}

/**
 * Each page as Markdown, and llms.txt, by their paths in the site. Links are relative, so they
 * hold on any host and under any sub-path.
 * @param {Gallery} gallery
 * @param {OldName[]} oldNames
 */
export function markdownFiles(gallery, oldNames) {
  const { patterns, words } = gallery;
  return [
    ['llms.txt', indexPage(gallery)],
    ['patterns.md', indexPage(gallery)],
    [`patterns/${words.ANGULARJS_PAGE.slug}.md`, angularJsPage(oldNames, words)],
    ...patterns.map((pattern) => [`patterns/${pattern.card.slug}.md`, patternPage(pattern, words)]),
  ].map(([name, text]) => [name, `${text}\n`]);
}
