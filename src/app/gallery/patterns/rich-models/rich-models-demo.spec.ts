import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { DemoDriver, renderDemo } from '../../demo.testing';
import { RichModelsDemo } from './rich-models-demo';

describe('RichModelsDemo', () => {
  let demo: DemoDriver;
  const request = () => TestBed.inject(HttpTestingController).expectOne('sample/movies.json');

  beforeEach(async () => {
    demo = await renderDemo(RichModelsDemo, [provideHttpClientTesting()]);
  });

  it('changes the movie through its methods, within its bounds', async () => {
    await demo.fill('Payload', 'Missing and null fields');
    for (const name of ['Shorter', 'Shorter', 'Longer', 'Rate 4.5', 'Rate 7']) {
      await demo.press(name);
    }
    expect(demo.text('Live model')).toContain('1 min · 4.5 of 5 stars');
    expect(demo.text('Event log')).toContain('makeShorter(): 0 → 0');
    expect(demo.text('Event log')).toContain('RangeError: A rating must be from 0.5 to 5');
  });

  for (const [payload, row] of [
    ['A nested viewing', 'is a Viewing false true'],
    ['Everything as text', 'length + 1 "1171" 118 !!watched true false'],
    ['Missing and null fields', 'tags.length throws 0'],
    ['A key named like a method', 'typeof makeLonger "string" "function"'],
    ['A __proto__ key', 'instanceof Movie false true'],
  ]) {
    it(`shows what Object.assign gets wrong in "${payload}"`, async () => {
      await demo.fill('Payload', payload);
      expect(demo.text('Comparison')).toContain(row);
    });
  }

  it('names the field that does not fit, and says when the text is not JSON', async () => {
    await demo.fill('Payload', 'A value out of bounds');
    expect(demo.text()).toContain('HydrationError: viewings.0.rating must be from 0.5 to 5');
    await demo.fill('Raw JSON', '{');
    expect(demo.text()).toContain('SyntaxError');
  });

  it('hydrates an instance to itself', async () => {
    await demo.press('Hydrate again');
    expect(demo.text('Event log')).toContain('transform(movie) === movie: true');
  });

  it('fetches instances of the injected class, and serialises no derived state', async () => {
    await demo.fill('Injected constructor', 'TimedMovie');
    await demo.press('Fetch the sample');
    request().flush([{ id: 'a', title: 'Heat', length: 170 }]);
    await demo.shows('instances of TimedMovie', 'Event log');
    expect(demo.text('Live model')).toContain('2 h 50 min');
    expect(demo.text('Serialised again')).toBe(
      '{ "id": "a", "title": "Heat", "length": 170, "sample": true }',
    );
  });

  it('keeps the movie when the fetch fails', async () => {
    await demo.press('Fetch the sample');
    request().flush('', { status: 503, statusText: 'Unavailable' });
    await demo.shows('could not be loaded', 'Event log');
    expect(demo.text('Live model')).toContain('Alien');
  });
});
