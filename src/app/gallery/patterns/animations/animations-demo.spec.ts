import { TestBed } from '@angular/core/testing';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { effectsOn, finishEffects, frames } from '@kit/animations/animations.testing';
import { DemoDriver } from '../../demo.testing';
import { loadReference } from '../../reference/load-generated';
import routes from './animations.routes';

const resolve = { reference: () => loadReference('animations') };

describe('AnimationsDemo', () => {
  let demo: DemoDriver;

  async function press(name: string) {
    await demo.press(name);
    await frames();
  }

  beforeEach(async () => {
    TestBed.configureTestingModule({
      animationsEnabled: true,
      providers: [
        provideRouter([{ path: '', resolve, children: routes }], withComponentInputBinding()),
      ],
    });
    demo = new DemoDriver((await RouterTestingHarness.create('/')).fixture);
    await demo.fill('Duration', '3000');
  });

  it('plays the chosen effects for the chosen time', async () => {
    const panel = demo.labelled('Panel');
    await demo.fill('Enter effect', 'zoomIn');
    await demo.fill('Leave effect', 'rollOut');
    await press('Show the panel');
    await finishEffects(panel);
    await demo.shows('zoomIn ended after 3000 ms', 'Event log');

    await press('Hide the panel');
    expect(effectsOn(panel)).toEqual(['rollOut']);
    expect(demo.text('Panel')).toContain('Intermission');
    await finishEffects(panel);
    expect(demo.text('Panel')).toBe('');
  });

  it('slides a new view in alone, and does not replay for a query', async () => {
    const views = demo.labelled('Routed views');
    await press('Go to the other view');
    expect(effectsOn(views)).toEqual(['fadeInRight']);
    expect(demo.text('Routed views')).toBe('Late showRow 1');
    await finishEffects(views);

    await press('Change the query');
    expect(demo.text('Routed views')).toBe('Late showRow 2');
    expect(effectsOn(views)).toEqual([]);
  });

  it('shows how a leave effect stacks routed views', async () => {
    await press('Give the views a leave effect');
    await press('Go to the other view');
    await demo.shows('on 2 stacked views', 'Event log');
  });
});
