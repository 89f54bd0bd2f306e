import { placeLabel } from './place-label';

describe('placeLabel', () => {
  const box = { left: 100, top: 100, width: 400, height: 40 };
  const size = { width: 80, height: 24 };

  it('prefers the right end of the top edge', () => {
    expect(placeLabel(box, size, [])).toEqual({ left: 420, top: 88, ...size });
  });

  it('slides along the edge to keep off a control', () => {
    const button = { left: 400, top: 60, width: 100, height: 36 };
    expect(placeLabel(box, size, [button])).toEqual({ left: 308, top: 88, ...size });
  });

  it('takes the bottom edge when the top is full', () => {
    const bar = { left: 0, top: 0, width: 600, height: 120 };
    expect(placeLabel(box, size, [bar]).top).toBe(128);
  });

  it('stays within the page for a small box in its corner', () => {
    const corner = { left: 4, top: 4, width: 20, height: 20 };
    expect(placeLabel(corner, size, [])).toEqual({ left: 0, top: 4, ...size });
  });
});
