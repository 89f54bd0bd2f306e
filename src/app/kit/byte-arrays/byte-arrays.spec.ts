import * as fc from 'fast-check';
import { ByteArrayError, bytesFromJson, bytesToJson } from './byte-arrays';

describe('byte arrays in JSON', () => {
  const bytes = Uint8Array.of(0x03, 0x10, 0xff, 0xff);

  it('writes base64', () => {
    expect(bytesToJson(bytes)).toBe('AxD//w==');
  });

  it('reads base64 and arrays of numbers', () => {
    expect(bytesFromJson('AxD//w==', 'photo')).toEqual(bytes);
    expect(bytesFromJson([3, 16, 255, 255], 'photo')).toEqual(bytes);
  });

  it('tells missing from empty', () => {
    expect(bytesFromJson(undefined, 'photo')).toBeNull();
    expect(bytesFromJson(null, 'photo')).toBeNull();
    expect(bytesToJson(null)).toBeNull();
    expect(bytesFromJson('', 'photo')).toEqual(new Uint8Array());
    expect(bytesToJson(new Uint8Array())).toBe('');
  });

  for (const value of ['A*D/', 'AxD//', [256], [-1], [1.5], ['3'], [null], 7, {}]) {
    it(`refuses ${JSON.stringify(value)} and names the field`, () => {
      expect(() => bytesFromJson(value, 'photo')).toThrowError(ByteArrayError, /^photo /);
    });
  }

  it('round-trips any bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (original) => {
        expect(bytesFromJson(bytesToJson(original), 'photo')).toEqual(original);
      }),
      { seed: 1 },
    );
  });

  it('round-trips more bytes than fit on the call stack', () => {
    const large = new Uint8Array(1_000_000).map((_, index) => index % 251);
    const copy = bytesFromJson(bytesToJson(large), 'photo')!;
    expect(copy.length).toBe(large.length);
    expect(copy.every((byte, index) => byte === large[index])).toBeTrue();
  });

  it('explains a fault in the words that it is given', () => {
    const words = {
      wrongType: () => 'type',
      notBase64: () => 'texte',
      notAByte: (at, value) => `${at} : ${value}`,
    };
    expect(() => bytesFromJson({}, 'photo', words)).toThrowError('photo type');
    expect(() => bytesFromJson('*', 'photo', words)).toThrowError('photo texte');
    expect(() => bytesFromJson([0, 256], 'photo', words)).toThrowError('photo 2 : 256');
  });
});
