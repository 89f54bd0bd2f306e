import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { effectsOn, finishEffects, frames } from './animations.testing';
import { ViewEnter } from './view-enter';

@Component({ selector: 'app-view', hostDirectives: [ViewEnter], template: 'A page' })
class View {}

describe('ViewEnter', () => {
  let harness: RouterTestingHarness;
  let outer: HTMLElement;

  async function visit(url: string) {
    await harness.navigateByUrl(url);
    await frames();
  }

  beforeEach(async () => {
    const routes = ['a', 'b'].map((path) => ({ path, component: View }));
    TestBed.configureTestingModule({ animationsEnabled: true, providers: [provideRouter(routes)] });
    harness = await RouterTestingHarness.create();
    outer = harness.fixture.nativeElement;
    outer.style.setProperty('--view-enter-duration', '60s');
    await visit('/a');
  });

  it('shows the first page at once', () => {
    expect(effectsOn(outer)).toEqual([]);
  });

  it('slides the next page in, alone, readable and without a scrollbar', async () => {
    await visit('/b');
    expect(effectsOn(outer)).toEqual(['fadeInRight']);
    expect(outer.querySelectorAll('app-view').length).toBe(1);
    expect(Number(getComputedStyle(harness.routeNativeElement!).opacity)).toBeGreaterThan(0.95);
    expect(document.documentElement.scrollWidth).toBe(document.documentElement.clientWidth);
  });

  it('leaves no transform behind, and does not replay on a query change', async () => {
    await visit('/b');
    await finishEffects(outer);
    await visit('/b?page=2');
    expect(effectsOn(outer)).toEqual([]);
    expect(getComputedStyle(harness.routeNativeElement!).transform).toBe('none');
  });
});
