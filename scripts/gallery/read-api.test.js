import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { readApis } from './read-api.js';

const folder = mkdtempSync(join(tmpdir(), 'read-api-'));
after(() => rmSync(folder, { recursive: true }));

writeFileSync(join(folder, 'index.ts'), "export { Dial, turn, LIMIT, type Angle } from './dial';");
writeFileSync(
  join(folder, 'dial.ts'),
  `export type Angle = number;
export const LIMIT = [360];
export const UNLISTED = 1;

/** Turns a {@link Dial}. */
export function turn(by: Angle): Angle;
export function turn(by: Angle[]): Angle[];
export function turn(by: unknown): unknown { return by; }

/** A round
 * control. */
@Directive({ selector: '[appDial]' })
export class Dial {
  /** In degrees. */
  readonly angle = input.required<Angle>();
  private readonly secret = 1;
  protected shown = 2;
  constructor(readonly name: string, /** Not shown. */ private hidden: number) {}
  async reset(): Promise<void> {}
  ngOnInit(): void {}
}`,
);
const [api] = readApis([join(folder, 'index.ts')]);
const entry = (name) => api.find((each) => each.name === name);

test('lists what the index exports, with types last', () => {
  assert.deepEqual(
    api.map(({ name, kind }) => `${kind} ${name}`),
    ['directive Dial', 'constant LIMIT', 'function turn', 'type Angle'],
  );
});

test('gives a class its selector, its comment and only the members a caller can use', () => {
  const { selector, comment, members } = entry('Dial');
  assert.deepEqual([selector, comment], ['[appDial]', 'A round control.']);
  assert.equal(members[0].comment, 'In degrees.');
  assert.deepEqual(
    members.map(({ signature }) => signature),
    [
      'readonly angle = input.required<Angle>()',
      'constructor(name: string, hidden: number)',
      'readonly name: string',
      'reset(): Promise<void>',
    ],
  );
});

test('shows overloads in place of their implementation, and infers a missing type', () => {
  assert.equal(
    entry('turn').signature,
    'function turn(by: Angle): Angle\nfunction turn(by: Angle[]): Angle[]',
  );
  assert.equal(entry('turn').comment, 'Turns a `Dial`.');
  assert.equal(entry('LIMIT').signature, 'const LIMIT: number[]');
});

test('names an index that is missing', () => {
  assert.throws(() => readApis([join(folder, 'none.ts')]), /none\.ts is missing/);
});
