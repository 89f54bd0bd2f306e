import { DemoDriver, renderDemo } from '../../demo.testing';
import { ByteArraysDemo } from './byte-arrays-demo';

describe('ByteArraysDemo', () => {
  let demo: DemoDriver;

  beforeEach(async () => {
    demo = await renderDemo(ByteArraysDemo);
  });

  it('writes base64, and reads it or numbers back', async () => {
    expect(demo.text('JSON written')).toBe('{"photo":"AxD//w=="}');
    await demo.press('As numbers');
    expect(demo.labelled('JSON that arrives').value).toBe('{"photo":[3,16,255,255]}');
    expect(demo.text('Bytes read')).toBe('Uint8Array(4) 03 10 FF FF The same as was sent.');
  });

  it('round-trips the text that the reader types', async () => {
    await demo.press('Text');
    await demo.fill('Bytes to send', 'é🎬');
    expect(demo.text('JSON written')).toBe('{"photo":"w6nwn46s"}');
    expect(demo.text('Bytes read')).toContain('As text: é🎬 The same');
  });

  it('notices a message that was changed on the way', async () => {
    await demo.fill('JSON that arrives', '{"photo":[1]}');
    expect(demo.text('Bytes read')).toBe('Uint8Array(1) 01 Not what was sent.');
  });

  it('tells missing from empty', async () => {
    await demo.press('Missing');
    expect(demo.text('Bytes read')).toBe('null');
    await demo.fill('Bytes to send', '');
    expect(demo.text('Bytes read')).toContain('Uint8Array(0)');
  });

  for (const [message, error] of [
    ['Out of range', 'photo must hold whole numbers from 0 to 255, but item 5 is 256.'],
    ['Corrupt', 'photo is not valid base64.'],
    ['Plain stringify', 'photo must be base64 text or an array'],
  ]) {
    it(`names the field for “${message}”`, async () => {
      await demo.press(message);
      expect(demo.text()).toContain(error);
    });
  }

  it('says what is wrong with bad hexadecimal', async () => {
    await demo.fill('Bytes to send', '03 GG');
    expect(demo.text()).toContain('“GG” is not a byte.');
  });
});
