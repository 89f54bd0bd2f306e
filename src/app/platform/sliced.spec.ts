import { ApplicationRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { sliced } from './sliced';

describe('sliced', () => {
  function start() {
    let now = 0;
    spyOn(performance, 'now').and.callFake(() => now);
    const finished: number[] = [];
    function* work(milliseconds: number) {
      for (let step = 0; step < milliseconds; step++) yield void now++;
      finished.push(milliseconds);
      return milliseconds;
    }
    const size = signal(3);
    const result = TestBed.runInInjectionContext(() => sliced(() => work(size())));
    TestBed.tick();
    return { size, result, finished, settle: () => TestBed.inject(ApplicationRef).whenStable() };
  }

  it('does short work at once, and keeps its result during long work', async () => {
    const { size, result, settle } = start();
    size.set(50);
    TestBed.tick();
    expect(result()).toBe(3);
    await settle();
    expect(result()).toBe(50);
  });

  it('drops work that is out of date', async () => {
    const { size, finished, settle } = start();
    for (const next of [30, 60]) {
      size.set(next);
      TestBed.tick();
    }
    await settle();
    expect(finished).toEqual([3, 60]);
  });
});
