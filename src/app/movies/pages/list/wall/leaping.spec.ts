import { TestBed } from '@angular/core/testing';
import { injectIsLeaping } from './leaping';

describe('injectIsLeaping', () => {
  it('tells a dragged scrollbar from a wheel, until it rests', () => {
    const box = document.body.appendChild(document.createElement('div'));
    const scrollTo = (value) => {
      Object.defineProperty(box, 'scrollTop', { value, configurable: true });
      box.dispatchEvent(new Event('scroll'));
    };
    jasmine.clock().withMock(() => {
      const isLeaping = TestBed.runInInjectionContext(injectIsLeaping);
      [1000, 2000, 3000].forEach(scrollTo);
      expect(isLeaping()).toBeFalse();
      scrollTo(0);
      expect(isLeaping()).toBeTrue();
      jasmine.clock().tick(200);
      expect(isLeaping()).toBeFalse();
    });
    box.remove();
  });
});
