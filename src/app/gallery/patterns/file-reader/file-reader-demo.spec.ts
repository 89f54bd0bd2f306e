import { choose } from '@kit/file-input/files.testing';
import { DemoDriver, renderDemo } from '../../demo.testing';
import { FileReaderDemo } from './file-reader-demo';

describe('FileReaderDemo', () => {
  let demo: DemoDriver;
  const picture = () => demo.element.querySelector('img')?.alt;

  beforeEach(async () => {
    demo = await renderDemo(FileReaderDemo);
  });

  it('previews a picture under a full bar', async () => {
    await demo.fill('Disk', 'Full speed');
    await demo.press('Large picture');
    await demo.shows('large.png resolved', 'Event log');
    expect(picture()).toBe('large.png');
    expect(demo.labelled<HTMLProgressElement>('large.png').value).toBe(1);
  });

  it('reads a file of your own as text and as bytes', async () => {
    for (const [method, start] of [
      ['Text', '"Hi"'],
      ['Bytes', '[72, 105]'],
    ]) {
      await demo.fill('Read as', method);
      choose(demo.labelled('Your own file'), new File(['Hi'], 'note.txt'));
      await demo.shows(`note.txt starts with ${start}`, 'Preview');
    }
  });

  it('rejects a cancelled read', async () => {
    await demo.press('Large picture');
    await demo.shows('large.png', 'Progress');
    await demo.press('Cancel');
    await demo.shows('large.png rejected with AbortError', 'Event log');
    expect(picture()).toBeUndefined();
  });

  it("passes on the disk's error", async () => {
    await demo.fill('Disk', 'Fails halfway');
    await demo.press('Empty file');
    await demo.shows('NotReadableError: The disk stopped answering.', 'Event log');
  });

  it('keeps the later picture', async () => {
    await demo.press('Large, then small');
    await demo.shows('small.png resolved', 'Event log');
    expect(demo.text('Event log')).toContain('large.png rejected with AbortError: A later read');
    expect(picture()).toBe('small.png');
  });

  it('lets the earlier picture win when nothing cancels it', async () => {
    await demo.press('A new read cancels the one before');
    await demo.press('Large, then small');
    await demo.shows('large.png resolved', 'Event log');
    expect(demo.text('Event log')).toContain('small.png resolved');
    expect(picture()).toBe('large.png');
  });

  it('counts an empty file as wholly read', async () => {
    await demo.press('Empty file');
    await demo.shows('0 of 0 bytes, 100%', 'Progress');
  });
});
