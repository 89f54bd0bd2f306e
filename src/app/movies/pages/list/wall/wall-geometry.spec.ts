import { tileAfter, wallGeometry } from './wall-geometry';

describe('the geometry of the wall', () => {
  it('has three columns on a phone and more on a desktop', () => {
    const columns = [0, 288, 358, 1080, 1400].map((width) => wallGeometry(width, 16).columns);
    expect(columns).toEqual([1, 2, 3, 7, 9]);
  });

  it('has fewer and taller tiles for larger text', () => {
    expect(wallGeometry(1080, 16)).toEqual({ isPhone: false, columns: 7, gap: 16, rowHeight: 279 });
    expect(wallGeometry(1080, 32)).toEqual({ isPhone: false, columns: 3, gap: 32, rowHeight: 644 });
  });

  it('stops at the first and the last tile', () => {
    expect([0, 4].map((from) => tileAfter('ArrowLeft', from, 5))).toEqual([0, 3]);
    expect([0, 4].map((from) => tileAfter('ArrowRight', from, 5))).toEqual([1, 4]);
    expect(tileAfter('Tab', 2, 5)).toBeNull();
  });
});
