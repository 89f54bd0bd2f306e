import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readReadme, toBlocks } from './read-readme.js';

test('cuts a README at its headings, but not at one inside code', () => {
  const code = '```sh\n## Limits\n```';
  const readme = readReadme(
    `# Dial\n\nTurns.\n\n## Usage\n\n${code}\n\n## Styling\n\nRound.\n\n## Limits\n\nNone.`,
    'README.md',
  );
  assert.equal(readme.intro.trim(), 'Turns.');
  assert.match(readme.usage, /```sh\n## Limits\n```\s+### Styling\s+Round\./);
  assert.equal(readme.limits.trim(), 'None.');
});

test('names a README that states no limits', () => {
  assert.throws(() => readReadme('# Dial', 'kit/dial/README.md'), /kit\/dial\/README\.md has/);
});

test('keeps text as it is written, and links only to the web or a sibling page', () => {
  const [{ line }] = toBlocks(
    '`a<b>` & [one](../policies)[two](javascript:void)[three](https://a.example)',
  );
  assert.deepEqual(line, [
    { text: 'a<b>', style: 'code' },
    { text: ' & ' },
    { text: 'one', link: '/patterns/policies' },
    { text: 'two', link: undefined },
    { text: 'three', link: 'https://a.example' },
  ]);
});

test('refuses what the page could not show', () => {
  assert.throws(() => toBlocks('<details>More</details>'), /cannot show.*<details>/);
});
