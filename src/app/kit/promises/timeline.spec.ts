import { TestBed } from '@angular/core/testing';
import { NEVER, race, startWith, take } from 'rxjs';
import { SlowWorker } from './slow-worker';
import { Timeline } from './timeline';

describe('Timeline of a SlowWorker', () => {
  let worker: SlowWorker;
  let timeline: Timeline;

  beforeEach(() => {
    jasmine.clock().install().mockDate();
    worker = TestBed.inject(SlowWorker);
    timeline = new Timeline(() => Date.now());
  });
  afterEach(() => jasmine.clock().uninstall());

  it('is pending until the delay has passed, then holds the value', async () => {
    jasmine.clock().tick(10);
    const nine = timeline.track('nine', worker.work(9, 250));
    jasmine.clock().tick(249);
    await expectAsync(nine).toBePending();
    expect(timeline.spans()).toEqual([{ label: 'nine', start: 10, end: null, state: 'pending' }]);

    jasmine.clock().tick(1);
    expect(await nine).toBe(9);
    expect(timeline.spans()).toEqual([
      { label: 'nine', start: 10, end: 260, state: 'fulfilled', result: 9 },
    ]);
  });

  it('records the rejection of "bad", and passes it on', async () => {
    const bad = timeline.track('bad', worker.work('bad', 5));
    jasmine.clock().tick(5);
    await expectAsync(bad).toBeRejectedWithError('The worker was given bad input.');
    expect(timeline.spans()[0].state).toBe('rejected');
  });

  it('starts an observable when it is subscribed to, and sees it cancelled', () => {
    const slow = timeline.track$('slow', worker.work$(9, 250));
    const quick = timeline.track$('quick', worker.work$(6, 100));
    expect(timeline.spans()).toEqual([]);

    race(slow, quick).subscribe();
    jasmine.clock().tick(250);
    expect(timeline.spans().map(({ state, end }) => [state, end])).toEqual([
      ['cancelled', 100],
      ['fulfilled', 100],
    ]);
  });

  it('records how an observable fails, and one that is left once it has given a value', () => {
    timeline.track$('bad', worker.work$('bad', 5)).subscribe({ error: () => undefined });
    timeline
      .track$('endless', NEVER.pipe(startWith(7)))
      .pipe(take(1))
      .subscribe();
    jasmine.clock().tick(5);
    expect(timeline.spans().map(({ state, result }) => [state, String(result)])).toEqual([
      ['rejected', 'Error: The worker was given bad input.'],
      ['fulfilled', '7'],
    ]);
  });

  it("runs on the page's clock unless it is given another", () => {
    const now = spyOn(performance, 'now').and.returnValue(100);
    timeline = new Timeline();
    now.and.returnValue(130);
    timeline.track$('endless', NEVER).subscribe();
    expect(timeline.spans()[0].start).toBe(30);
  });
});
