import { gzipSync, strToU8, Zip, ZipPassThrough } from 'fflate';
import { daysOf, importFiles, workbookOf, zipOf } from '../import/import.testing';

const HEAT = 'Title,Year\nHeat,1995';

/** As a server writes one: each member's size comes only after its bytes. */
function streamedZipOf(members: Record<string, Uint8Array>) {
  const bytes: number[] = [];
  const zip = new Zip((_, chunk) => bytes.push(...chunk));
  for (const [path, content] of Object.entries(members)) {
    const member = new ZipPassThrough(path);
    zip.add(member);
    member.push(content, true);
  }
  zip.end();
  return Uint8Array.from(bytes);
}

/** Changes the flags or the method of an archive's only member, in both of its headers. */
function withHeader(zip: Uint8Array, field: 'flags' | 'method', value: number) {
  const view = new DataView(zip.buffer);
  const offset = field === 'flags' ? 6 : 8;
  view.setUint16(offset, value, true);
  view.setUint16(view.getUint32(zip.length - 6, true) + offset + 2, value, true);
  return zip;
}

describe('a ZIP archive', () => {
  it('may be streamed, and hold another archive or a workbook', async () => {
    const zip = streamedZipOf({
      'inner.zip': streamedZipOf({ 'a.csv': strToU8(HEAT) }),
      'b.xlsx': workbookOf({ Films: [['Title'], ['Up']] }),
    });
    const { titles, causes } = await importFiles({ zip });
    expect([titles, causes]).toEqual([['Heat', 'Up'], '']);
  });

  it('may have UTF-8 names without saying so', async () => {
    const zip = withHeader(zipOf({ 'Séances.csv': HEAT }), 'flags', 0);
    expect((await importFiles({ zip })).preview.files[0].name).toBe('zip/Séances.csv');
  });

  it('is not called damaged for its method or its password', async () => {
    const importWith = (field: 'flags' | 'method', value: number) =>
      expectAsync(importFiles({ zip: withHeader(zipOf({ 'a.csv': HEAT }), field, value) }));
    await importWith('method', 12).toBeRejectedWithError(/packed with bzip2/);
    await importWith('flags', 1).toBeRejectedWithError(/needs a password/);
  });
});

describe('a gzip archive', () => {
  it('is refused if its checksum is wrong', async () => {
    const gz = gzipSync(strToU8(HEAT), { level: 0 });
    expect((await importFiles({ gz })).titles).toEqual(['Heat']);
    gz[gz.lastIndexOf('H'.charCodeAt(0), gz.length - 9)] = 'M'.charCodeAt(0);
    await expectAsync(importFiles({ gz })).toBeRejectedWithError(/gzip archive is .* damaged/);
  });

  it('may be several in a row', async () => {
    const gz = Uint8Array.of(...gzipSync(strToU8(HEAT)), ...gzipSync(strToU8('\nUp,2009')));
    expect((await importFiles({ gz })).titles).toEqual(['Heat', 'Up']);
  });
});

describe('an xlsx file', () => {
  it('may have a chart on a tab of its own', async () => {
    const book = workbookOf({ Chart: 'chart', Films: [['Title'], ['Up']] });
    const { titles, causes } = await importFiles({ book });
    expect([titles, causes]).toEqual([['Up'], '']);
  });

  for (const [properties, shift] of [
    ['', 0],
    ['date1904="false"', 0],
    ['date1904="1"', 1462],
    ['date1904="true"', 1462],
  ] as const) {
    it(`gives dates, months and lengths as they were typed, with <workbookPr ${properties}>`, async () => {
      const [christmasEve, firstOfMarch] = [45_650 - shift, 43_525 - shift];
      const book = workbookOf(
        {
          Films: [
            ['Title', 'Watched', 'Length'],
            [
              'A',
              { value: christmasEve, format: 'yyyy-mm-dd' },
              { value: 170 / 1440, format: 'h:mm' },
            ],
            [
              'B',
              { value: firstOfMarch, format: 'mmm yyyy' },
              { value: 98.5 / 24, format: '[h]:mm:ss' },
            ],
            [
              'C',
              { value: firstOfMarch, format: 'yyyy-mm-dd' },
              { value: 98.5 / 1440, format: '[mm]:ss' },
            ],
          ],
        },
        properties,
      );
      const result = await importFiles({ book });
      expect(daysOf(result)).toEqual(['2024-12-24', '', '2019-03-01']);
      expect(result.movies.map(({ length }) => length)).toEqual([170, 99, 99]);
      expect(result.records[1]).toEqual(
        jasmine.objectContaining({ watched: true, extra: { Watched: '2019-03' } }),
      );
    });

    it(`counts dates that lost their format from the same day, with <workbookPr ${properties}>`, async () => {
      const day = { value: 45_650 - shift, format: 'General' };
      const rows = [
        ['Title', 'Release date', 'Date watched', 'Date rated', 'Rating'],
        ['A', day, day, day, '4'],
      ];
      const result = await importFiles({ book: workbookOf({ Films: rows }, properties) });
      expect(daysOf(result)).toEqual(['2024-12-24']);
      expect([result.movies[0].released, result.movies[0].ratedOn]).toEqual([2024, '2024-12-24']);
    });
  }
});
