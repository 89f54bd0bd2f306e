import { checkFiles, formatBytes } from './file-rules';
import { fileOf } from './files.testing';

describe('checkFiles', () => {
  const rules = { accept: '', maxBytes: Infinity, multiple: false };
  const messages = (files: File[], more: object) =>
    checkFiles(files, { ...rules, ...more }).refusals.map(({ message }) => message);

  it('accepts by extension, exact type or family, in any case', () => {
    const files = [fileOf('A.CSV', ''), fileOf('b', 'application/json'), fileOf('c', 'image/gif')];
    const accept = '.csv, Application/JSON,image/*';
    expect(checkFiles(files, { ...rules, accept, multiple: true }).accepted).toEqual(files);
  });

  it('names the file and what was wanted', () => {
    const text = fileOf('a.txt', 'text/plain');
    expect(messages([text], { accept: 'image/*' })).toEqual(['“a.txt” is not a picture file.']);
    expect(checkFiles([text], { ...rules, accept: '.png' }).refusals[0].reason).toBe('type');
  });

  for (const [accept, words] of Object.entries({
    'image/png,image/jpeg,.jpg': 'a PNG or JPEG picture',
    'audio/*,.zip,image/png': 'an audio file, a ZIP file, or a PNG picture',
    'image/png,image/*': 'a picture file',
    'text/csv,application/vnd.openxmlformats-officedocument.spreadsheetml.sheet':
      'a CSV or Excel file',
    'application/vnd.ms-excel': 'an Excel file',
    'audio/mpeg': 'an MP3 audio file',
    '.flac': 'a FLAC audio file',
    '.md': 'a Markdown file',
    'video/quicktime': 'a QuickTime video',
    'font/woff2': 'a WOFF2 font',
    'video/*,font/*,text/*,application/*': 'a video file, a font file, a text file, or a data file',
    'application/vnd.google-earth.kml+xml,.gpx': 'a KML or GPX file',
  })) {
    it(`calls ${accept} “${words}”`, () => {
      expect(messages([fileOf('a', '')], { accept })).toEqual([`“a” is not ${words}.`]);
    });
  }

  it('knows a file by its extension, whatever the system calls its type', () => {
    for (const type of ['application/vnd.ms-excel', 'application/octet-stream', '']) {
      expect(messages([fileOf('Films.CSV', type)], { accept: 'text/csv' })).toEqual([]);
      expect(messages([fileOf('films.xls', type)], { accept: 'text/csv' }).length).toBe(1);
    }
    expect(messages([fileOf('a.heic', '')], { accept: 'image/*' })).toEqual([]);
    expect(messages([fileOf('a.jpeg', '')], { accept: 'image/jpeg' })).toEqual([]);
    expect(
      messages([fileOf('a.zip', 'application/x-zip-compressed')], { accept: 'application/zip' }),
    ).toEqual([]);
    expect(messages([fileOf('a', '')], { accept: '*/*' })).toEqual([]);
  });

  it('takes a file at the limit, and refuses one a byte over', () => {
    expect(messages([fileOf('a', '', 2048)], { maxBytes: 2048 })).toEqual([]);
    expect(messages([fileOf('a', '', 2049)], { maxBytes: 2048 })).toEqual([
      '“a” is 2.1 KB, over the limit of 2 KB.',
    ]);
  });

  it('says which files were one too many', () => {
    expect(messages([fileOf('a'), fileOf('b')], {})).toEqual([
      '“b” was left out, because only one file can be used.',
    ]);
  });

  it('writes sizes as people do', () => {
    expect([0, 1, 1023, 20 * 1024 * 1024].map(formatBytes)).toEqual([
      '0 bytes',
      '1 byte',
      '1023 bytes',
      '20 MB',
    ]);
  });
});
