import { DemoDriver, renderDemo } from '../../demo.testing';
import { DynamicRoutesDemo } from './dynamic-routes-demo';

describe('DynamicRoutesDemo', () => {
  let demo: DemoDriver;

  beforeEach(async () => {
    demo = await renderDemo(DynamicRoutesDemo);
    await demo.shows('Open to everyone.', 'Demo app');
  });

  it('loads a route only once it is granted', async () => {
    expect(demo.text('Navigation')).toBe('Home Drafts');
    await demo.press('Follow a deep link to /billing');
    await demo.shows('No such page', 'Demo app');
    expect(demo.text('Event log')).not.toContain('loaded the code');

    await demo.fill('Account', 'Manager');
    await demo.shows('For accountants only.', 'Demo app');
    await demo.shows('/ /drafts /billing /**', 'Demo app');
    await demo.shows('loaded the code of /billing', 'Event log');
  });

  it('grants nothing when the roles cannot be read', async () => {
    await demo.press('Drafts');
    await demo.shows('A draft', 'Demo app');
    await demo.fill('Account', 'Broken server');
    await demo.shows('No such page', 'Demo app');
    expect(demo.text('Navigation')).toBe('Home');
  });
});
