import { CodeColumn } from './code-column';

describe('CodeColumn', () => {
  it('keeps its codes when it outgrows its spare room', () => {
    const rows = [7, 8];
    const column = new CodeColumn(rows, (row) => row);
    column.read();
    rows.push(...Array(2000).fill(9));
    expect(Array.from(column.read().slice(0, 3))).toEqual([7, 8, 9]);
  });
});
