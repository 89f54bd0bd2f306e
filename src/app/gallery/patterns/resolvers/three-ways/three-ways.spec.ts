import { renderDemo } from '@gallery/demo.testing';
import { ThreeWays } from './three-ways';

describe('ThreeWays', () => {
  async function open(mood: string) {
    const demo = await renderDemo(ThreeWays);
    await demo.shows('Home', 'With a resolver');
    await demo.fill('The load', mood);
    await demo.press('Open the page three ways');
    return demo;
  }

  it('keeps only the resolver on the old page while the load is slow', async () => {
    const demo = await open('Never answers');
    await demo.shows('Loading the greeting', 'With a resource');
    await demo.shows('The placeholder waits', 'With @defer');
    expect(demo.text('With a resolver')).toContain('Home');
  });

  it('ends with the same greeting in all three', async () => {
    const demo = await open('Is quick');
    for (const way of ['With a resolver', 'With a resource', 'With @defer']) {
      await demo.shows('Hello!', way);
    }
  });

  it('shows a failure as a page, in a corner, and not at all', async () => {
    const demo = await open('Fails');
    await demo.shows('The greeting service is down.', 'With a resolver');
    await demo.shows('The greeting service is down.', 'With a resource');
    await demo.shows('the block cannot tell', 'With @defer');

    await demo.fill('The load', 'Is quick');
    await demo.press('Reload');
    await demo.shows('Hello!', 'With a resource');
  });
});
