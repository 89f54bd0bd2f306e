import { renderDemo } from '../../demo.testing';
import { ParsedResource } from './parsed-resource';

describe('ParsedResource', () => {
  it('gets an instance, with its fields converted', async () => {
    const demo = await renderDemo(ParsedResource);
    await demo.press('Good JSON');
    await demo.shows('Heat is a Movie of 170 minutes.');
    expect(demo.text('The resource')).toContain('"isInstance": true');
  });

  it('gets a field that does not fit as the error, by name', async () => {
    const demo = await renderDemo(ParsedResource);
    await demo.press('A bad field');
    await demo.shows('"status": "error"', 'The resource');
    expect(demo.element.querySelector('.error')!.textContent).toContain('length');
  });
});
