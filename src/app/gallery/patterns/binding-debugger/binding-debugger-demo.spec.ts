import { DemoDriver, renderDemo } from '../../demo.testing';
import { BindingDebuggerDemo } from './binding-debugger-demo';

describe('BindingDebuggerDemo', () => {
  let demo: DemoDriver;

  async function logAfter(act: () => Promise<void>) {
    await demo.press('Clear the log');
    await act();
    await demo.render();
    return demo.text('Binding log');
  }

  beforeEach(async () => {
    demo = await renderDemo(BindingDebuggerDemo);
  });

  it('logs each marked binding with its value', async () => {
    await demo.shows('title = "Amadeus"', 'Binding log');
    expect(demo.labelled('Binding log').querySelectorAll('li').length).toBe(5);
  });

  it('warns of a field that the server renamed', async () => {
    const log = await logAfter(() => demo.fill('The server sends', 'A renamed field'));
    expect(log).toBe('0.00 s director is empty: undefined');
  });

  it('takes 0 and false for values', async () => {
    const log = await logAfter(() => demo.fill('The server sends', '0 and false'));
    expect(log).toMatch(/oscars = 0.*colour = false/);
    expect(log).not.toContain('empty');
  });

  it('logs nothing for an equal answer', async () => {
    expect(await logAfter(() => demo.press('Send it again'))).toBe('Nothing has been traced.');
    expect(demo.text('Answer 2')).toContain('Amadeus');
  });

  it('renders, and logs nothing, without the provider', async () => {
    await demo.press('Provide the tracer');
    const log = await logAfter(() => demo.fill('The server sends', '0 and false'));
    expect(log).toBe('Nothing has been traced.');
    expect(demo.text('Card')).toContain('Psycho');
  });
});
