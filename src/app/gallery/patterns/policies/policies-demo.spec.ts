import { DemoDriver, renderDemo } from '../../demo.testing';
import { PoliciesDemo } from './policies-demo';

describe('PoliciesDemo', () => {
  let demo: DemoDriver;

  beforeEach(async () => {
    demo = await renderDemo(PoliciesDemo);
    await demo.shows('You are in', 'Demo app');
  });

  it('answers from code and from the directive, after dropping unused groups', async () => {
    expect(demo.text('Demo app')).not.toContain('Staff rota');
    await demo.fill('Signed in as', 'Clerk');
    await demo.shows('Staff rota', 'Demo app');
    expect(demo.text('Groups')).toBe('received: staff, choir, car-park kept: staff');
    expect(demo.text('Asked from code')).toBe(
      'member: allowed staff: allowed secrets: refused misspelt: Error: There is no policy named "misspelt".',
    );
  });

  it('challenges for the folder alone, and returns after sign-in', async () => {
    await demo.press('/secretary');
    await demo.shows('This is /secretary', 'Demo app');
    await demo.press('/Secret/a');
    await demo.shows('you go on to /Secret/a', 'Demo app');
    await demo.fill('Signed in as', 'Agent');
    await demo.shows('This is /Secret/a', 'Demo app');
  });

  it('goes home from a forged link', async () => {
    await demo.press('Follow a forged sign-in link');
    await demo.shows('Sign in as someone', 'Demo app');
    await demo.fill('Signed in as', 'Agent');
    await demo.shows('You are in', 'Demo app');
    await demo.render();
    expect(demo.labelled('Address').value).toBe('/');
  });

  it('runs the chain in the chosen order', async () => {
    await demo.press('Request /secret/plans as Nobody');
    await demo.shows('401, go to /sign-in', 'The request');
    await demo.press('Swap protect and serve');
    await demo.press('Request /secret/plans as Nobody');
    await demo.shows('200, the file is served', 'The request');
    expect(demo.text('The request')).not.toContain('protect');
  });

  it('finds that one order of the six works', () => {
    const rows = [...demo.labelled<HTMLTableElement>('Every order, tried').tBodies[0].rows];
    expect(rows.map(({ cells }) => `${cells[0].textContent}: ${cells[3].textContent}`)).toEqual([
      'identify, protect, serve: Works',
      'identify, serve, protect: Leaks',
      'protect, identify, serve: Locks all out',
      'protect, serve, identify: Locks all out',
      'serve, identify, protect: Leaks',
      'serve, protect, identify: Leaks',
    ]);
  });
});
