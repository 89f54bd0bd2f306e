import { DemoDriver, renderDemo } from '../../demo.testing';
import { SmallClassesDemo } from './small-classes-demo';

describe('SmallClassesDemo', () => {
  let demo: DemoDriver;
  const summary = () => JSON.parse(demo.text('The frozen summary'));

  async function add(grade: string) {
    await demo.fill('Grade', grade);
    await demo.press('Add');
  }

  beforeEach(async () => {
    demo = await renderDemo(SmallClassesDemo);
  });

  it('gives other figures for the same book when another calculator is provided', async () => {
    expect(demo.text('Report card')).toBe('C Average 79.1, from 58 to 97');
    await demo.press('Forgiving: drops the three lowest');
    expect(demo.text('Report card')).toBe('A Average 90.0, from 84 to 97');
    expect(summary().figures.standardDeviation).toBeCloseTo(4.743, 3);
    expect(demo.text('The grade book')).toContain('58');
  });

  it('counts an ungraded entry apart, and a zero in', async () => {
    await demo.press('Add ungraded');
    expect(summary().ungraded).toBe(2);
    expect(demo.text('Report card')).toContain('79.1');
    await add('0');
    expect(demo.text('Report card')).toBe('D Average 69.3, from 0 to 97');
  });

  it('removes a grade', async () => {
    await demo.press('Remove 58');
    expect(summary().figures.lowest).toBe(64);
  });

  it('has no figures for an empty book', async () => {
    await demo.press('Empty');
    expect(summary()).toEqual({ count: 0, ungraded: 0, figures: null });
    expect(demo.text('Report card')).toBe('No grades to work on.');
  });

  it('refuses a grade off the scale, and an empty field', async () => {
    await add('101');
    expect(demo.text()).toContain('A grade must be from 0 to 100, not 101.');
    await add('');
    expect(demo.text()).toContain('Type a number first.');
    expect(summary().count).toBe(7);
  });
});
