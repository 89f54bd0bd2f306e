import { DemoDriver, renderDemo } from '../../demo.testing';
import { ObservableObjectsDemo } from './observable-objects-demo';

describe('ObservableObjectsDemo', () => {
  let demo: DemoDriver;
  const effectRuns = () => demo.text('Event log').match(/effect saw/g)!.length;

  beforeEach(async () => {
    demo = await renderDemo(ObservableObjectsDemo);
  });

  it('redraws only the observable ticket, though both objects change alike', async () => {
    await demo.press('seats += 1');
    await demo.press('film.title = other');
    expect(demo.text('Observable')).toMatch(/Nosferatu.*3 seats/);
    expect(demo.text('Plain')).toMatch(/Metropolis.*2 seats/);
    for (const kind of ['plain', 'observable']) {
      expect(demo.text(`JSON of the ${kind} object`)).toBe(
        '{"film":{"title":"Nosferatu"},"seats":3,"snacks":[]}',
      );
    }
  });

  it('notifies nobody of an equal value or a second conversion', async () => {
    await demo.press('seats += 0');
    await demo.press('makeObservable(it)');
    expect(effectRuns()).toBe(1);
    await demo.press('seats += 1');
    expect(effectRuns()).toBe(2);
  });

  it('misses a push, and sees a new array', async () => {
    await demo.press("snacks.push('nuts')");
    expect(demo.text('Observable')).toContain('No snacks');
    await demo.press("snacks = ['tea']");
    expect(demo.text('Observable')).toContain('tea');
  });
});
