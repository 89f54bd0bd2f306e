import { sameDraft } from './draft';
import { FieldErrors, placeMessages } from './field-errors';
import { mergeDraft } from './merge-draft';
import { saveDraft } from './save-draft';

describe("a server's answer", () => {
  const adopted = async (sent, answer, options = {}) =>
    (await saveDraft(sent, () => answer, options)).saved;

  it('is passed over unless it has every field, with its type', async () => {
    const sent = { name: 'a', tags: ['x'], home: { city: 'b' } };
    const changes = [
      { name: undefined },
      { name: 1 },
      { tags: {} },
      { tags: [1] },
      { home: [] },
      { home: 'b' },
    ];
    for (const change of changes) {
      expect(await adopted(sent, { ...sent, home: { city: 'B' }, ...change })).toEqual(sent);
    }
    expect(await adopted('text', 'OK')).toBe('text');
  });

  it('fills a null, and never gives a control a null or a type that it cannot hold', async () => {
    const sent = { id: null, note: '', day: new Date(0), at: new Date(0), gone: undefined };
    const answer = { id: 7, note: null, day: '1970-01-01', at: new Date(5) };
    expect(await adopted(sent, answer)).toEqual({ ...sent, id: 7, at: new Date(5) });
  });

  it('may add rows, which get the fields of the first', async () => {
    const rows = [
      { name: 'a', etag: 1 },
      { name: 'b', etag: 2 },
    ];
    expect(
      await adopted({ rows: [{ name: '' }], tags: ['a'] }, { rows, tags: ['a', 'b'] }),
    ).toEqual({
      rows: [{ name: 'a' }, { name: 'b' }],
      tags: ['a', 'b'],
    });
  });

  it('is read by `adopt` alone, if there is one', async () => {
    expect(await adopted({ a: 1 }, { a: 2 }, { adopt: () => undefined })).toEqual({ a: 1 });
    expect(await adopted([1, 2], [3], { adopt: (answer) => answer })).toEqual([3]);
  });
});

describe("a server's messages", () => {
  it('go on the exact field, one of another case, or the nearest above', () => {
    const draft = { url: 1, URL: 2, home: { city: '' } };
    const messages = { URL: 'a', 'Home.City': 'b', 'home.zip.city': 'c', '': 'd', url: [7] };
    expect(placeMessages(messages, draft)).toEqual([
      { path: ['URL'], message: 'a' },
      { path: ['home', 'city'], message: 'b' },
      { path: ['home'], message: 'c' },
      { path: [], message: 'd' },
    ]);
  });

  it('read as one message in a log', () => {
    expect(String(new FieldErrors({ a: ['One.', 'Two.'], b: 'Three.' }))).toBe(
      'FieldErrors: One. Two. Three.',
    );
  });

  it('are not looked for in a rejection with null', async () => {
    await expectAsync(saveDraft({}, () => Promise.reject(null), {})).toBeRejectedWith(null);
  });
});

describe('mergeDraft', () => {
  const row = (name, id = 0) => ({ name, id });
  const sent = [row('a'), row('b')];
  const saved = [row('a', 1), row('b', 2)];

  it('gives each row its own id, though rows were moved, edited, added or removed', () => {
    expect(mergeDraft(sent, saved, [row('b'), row('a')])).toEqual([row('b', 2), row('a', 1)]);
    expect(mergeDraft(sent, saved, [row('ax'), row('b')])).toEqual([row('ax', 1), row('b', 2)]);
    expect(mergeDraft(sent, saved, [row('new'), ...sent])).toEqual([row('new'), ...saved]);
    expect(mergeDraft(sent, saved, [row('b')])).toEqual([row('b', 2)]);
    expect(mergeDraft(sent, saved, [...sent, row('a')])).toEqual([...saved, row('a')]);
  });

  it("takes the server's longer list only if the user has left theirs alone", () => {
    expect(mergeDraft(['a'], ['a', 'b'], ['a'])).toEqual(['a', 'b']);
    expect(mergeDraft(['a'], ['a', 'b'], ['c'])).toEqual(['c']);
  });

  it('follows keys that either side added or removed', () => {
    const merged = mergeDraft(
      { a: 1, b: 1, c: 1 },
      { b: 1, c: undefined, d: 1 },
      { a: 1, c: 1, e: 1 },
    );
    expect(merged).toEqual({ c: undefined, d: 1, e: 1 });
  });
});

describe('sameDraft', () => {
  it('compares dates by their time, and lists by their length too', () => {
    expect(sameDraft({ day: new Date(1) }, { day: new Date(1) })).toBeTrue();
    for (const other of [new Date(2), null, {}]) expect(sameDraft(new Date(1), other)).toBeFalse();
    expect([sameDraft([1], [1, 2]), sameDraft([], null)]).toEqual([false, false]);
  });
});
