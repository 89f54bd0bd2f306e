import { choose, fileOf } from '@kit/file-input/files.testing';
import { DemoDriver, renderDemo } from '../../demo.testing';
import { FileInputDemo } from './file-input-demo';

describe('FileInputDemo', () => {
  let demo: DemoDriver;
  const field = () => JSON.parse(demo.text('The form’s field'));

  async function pick(...files: File[]) {
    choose(demo.labelled('Choose a file'), ...files);
    await demo.render();
  }

  beforeEach(async () => {
    demo = await renderDemo(FileInputDemo);
  });

  it('binds a chosen file to the form, and clears it from code', async () => {
    await pick(fileOf('a.png'));
    expect(field()).toEqual({
      value: ['a.png, 4 bytes'],
      valid: true,
      dirty: true,
      touched: false,
    });
    await demo.press('Clear');
    expect(field()).toEqual({ value: [], valid: false, dirty: false, touched: false });
  });

  it('keeps a dropped picture through refusals, and gives their reasons', async () => {
    await demo.press('Drop a picture');
    await demo.shows('picked still.png', 'Event log');
    await demo.press('Drop a text file');
    await demo.press('Drop 3 MB');
    expect(demo.text('Event log')).toContain('“notes.txt” is not a picture file.');
    expect(demo.text('Event log')).toContain('“scan.png” is 3 MB, over the limit of 2 MB.');
    expect(field().value).toEqual([jasmine.stringContaining('still.png')]);
    expect(field().dirty).toBeTrue();
  });

  it('follows changed rules', async () => {
    await demo.fill('Accept', 'Anything');
    await demo.fill('Size limit', '20 MB');
    await demo.press('Drop 3 MB');
    expect(field().value).toEqual(['scan.png, 3 MB']);
    await demo.press('Allow several files');
    await pick(fileOf('a.png'), fileOf('b.txt', 'text/plain'));
    expect(field().value).toEqual(['a.png, 4 bytes', 'b.txt, 4 bytes']);
  });
});
