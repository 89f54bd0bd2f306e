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
    expect(messages([text], { accept: 'audio/*,.zip,image/png' })).toEqual([
      '“a.txt” is not an audio, .zip, or PNG file.',
    ]);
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
