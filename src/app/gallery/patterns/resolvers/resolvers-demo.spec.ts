import { DemoDriver, renderDemo } from '../../demo.testing';
import { ResolversDemo } from './resolvers-demo';

describe('ResolversDemo', () => {
  let demo: DemoDriver;

  beforeEach(async () => {
    demo = await renderDemo(ResolversDemo);
    await demo.shows('This page stays', 'Demo app');
    await demo.fill('The greeting service', 'Is quick');
  });

  for (const [page, path] of [
    ['Two in parallel', '/two'],
    ['Composed', '/composed'],
  ]) {
    it(`gives "${page}" both answers, and does not ask again for a new query`, async () => {
      await demo.press(page);
      await demo.shows('ready at once. Hello!', 'Demo app');
      await demo.press('Change the query');
      await demo.shows(`showing ${path}?page=2`, 'Event log');
      expect(demo.text('Event log').match(/greeting: asked/g)).toHaveSize(1);
    });
  }

  it('keeps the old page under a progress bar, until a newer navigation wins', async () => {
    await demo.fill('The greeting service', 'Never answers');
    await demo.press('Two in parallel');
    await demo.shows('greeting: asked', 'Event log');
    expect(demo.text('Demo app')).toContain('This page stays');

    await demo.press('One resolver');
    await demo.shows('ready at once', 'Demo app');
    expect(demo.text('Event log')).toContain('greeting: request cancelled');
    expect(demo.text('Event log')).toContain('/two was superseded');
  });

  it('keeps the address of a deep link that fails, and retries it', async () => {
    await demo.fill('The greeting service', 'Fails');
    await demo.press('Follow a deep link to /two');
    await demo.shows('The greeting service is down.', 'Demo app');
    expect(demo.labelled('Address').value).toBe('/two');

    await demo.fill('The greeting service', 'Is quick');
    await demo.press('Retry');
    await demo.shows('Hello!', 'Demo app');
    await demo.press('Back');
    await demo.shows('This page stays', 'Demo app');
  });
});
