import { gzipSync, strToU8 } from 'fflate';
import { MAX_MOVIES } from '../../domain/limits';
import { Files, importFiles, importText, zipOf } from './import.testing';
import { MAX_FILE_BYTES } from './limits';
import { planImport } from './plan-import';
import { DEFAULT_OPTIONS } from './import-plan';

const CSV = 'Title,Year\nHeat,1995\nAlien,1979\n';

/** Packs one megabyte and repeats it, which gzip allows. */
function bomb(megabytes: number) {
  const member = gzipSync(new Uint8Array(1024 * 1024));
  return Uint8Array.from(
    Array<number[]>(megabytes)
      .fill([...member])
      .flat(),
  );
}

describe('a file that cannot be imported', () => {
  const causes: [string, Files[string], RegExp][] = [
    ['blank lines', '\ufeff \r\n\n', /the file is empty/],
    ['headings alone', 'Title,Year\n', /holds no movies/],
    ['a PDF', '%PDF-1.7\nTitle,Year', /PDF/],
    ['a PNG', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10), /picture/],
    ['a JPEG', Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), /picture/],
    ['an old workbook', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /Save it as xlsx/],
    ['a saved sign-in page', '<!DOCTYPE html><title>Sign in</title>', /web page/],
    ['a Word document', zipOf({ 'word/document.xml': '<w/>' }), /document of another kind/],
    ['a truncated ZIP', zipOf({ 'a.csv': CSV }).slice(0, -30), /ZIP archive is truncated/],
    ['a damaged workbook', zipOf({ 'xl/workbook.xml': '<workbook' }), /workbook is damaged/],
    ['broken JSON', '[{"title": "Heat"}, {"title": "Al', /JSON is broken/],
    ['JSON without a list', '{"user": "me"}', /no list of movies/],
    ['binary data', Uint8Array.from({ length: 64 }, (_, at) => at), /binary data/],
  ];
  for (const [kind, content, cause] of causes) {
    it(`is refused by name if it is ${kind}, whatever it is called`, async () => {
      const message = await importFiles({ 'movies.csv': content }).catch((error) => error.message);
      expect(message).toMatch(/^“movies.csv” cannot be imported: /);
      expect(message).toMatch(cause);
    });
  }

  it('does not stop the files chosen with it', async () => {
    const { titles, causes } = await importFiles({ 'a.pdf': '%PDF-1.7', 'b.csv': CSV });
    expect(titles).toEqual(['Heat', 'Alien']);
    expect(causes).toContain('“a.pdf” cannot be imported');
  });

  it('is found in an archive by its checksum, and the rest is imported', async () => {
    const zip = zipOf({ 'a.csv': CSV, 'b.csv': 'Title\nUp' }, 0);
    zip[zip.indexOf('H'.charCodeAt(0), 40)] = 'M'.charCodeAt(0);
    const { titles, causes } = await importFiles({ 'all.zip': zip });
    expect(titles).toEqual(['Up']);
    expect(causes).toContain('“all.zip/a.csv” cannot be imported: it is damaged');
  });
});

describe('the limits', () => {
  it('refuse an archive that declares too much, before unpacking it', async () => {
    const zip = zipOf({ 'a.csv': CSV }, 0);
    const view = new DataView(zip.buffer);
    view.setUint32(view.getUint32(zip.length - 6, true) + 24, MAX_FILE_BYTES + 1, true);
    await expectAsync(importFiles({ zip, 'b.csv': CSV })).toBeRejectedWithError(/limit of 100 MB/);
  });

  it('refuse an archive that turns out too large as it unpacks', async () => {
    const zip = zipOf({ 'a.gz': bomb(101) });
    await expectAsync(importFiles({ zip })).toBeRejectedWithError(/unpacked.*limit of 100 MB/);
  });

  it('refuse a file with too many movies', async () => {
    const titles = Array.from({ length: MAX_MOVIES + 1 }, (_, index) => `Movie ${index}`);
    await expectAsync(importText(titles.join('\n'))).toBeRejectedWithError(
      /limit of 250,000 movies/,
    );
  });

  it('count the library too, but not the sample that is leaving', () => {
    const library = Array.from({ length: MAX_MOVIES - 1 }, (_, index) => ({
      id: `${index}`,
      title: 'Up',
      ids: { imdb: `tt${index}x` },
      sample: !index,
    }));
    const parts = [
      {
        type: 'text',
        name: 'a.csv',
        bytes: strToU8('Title,IMDb ID\nHeat,tt0113277\nAlien,tt0078748'),
      },
    ] as const;
    expect(planImport(parts, library, DEFAULT_OPTIONS).preview.counts.total).toBe(MAX_MOVIES);
    expect(() =>
      planImport(parts, library, { ...DEFAULT_OPTIONS, removeSample: false }),
    ).toThrowError(/250,000/);
  });
});
