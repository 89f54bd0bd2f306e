import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { FollowFragment } from './follow-fragment';

@Component({
  imports: [FollowFragment],
  template: `
    <div appFollowFragment>
      <input aria-label="Filter" />
      <section id="usage"><h2>Usage</h2></section>
    </div>
  `,
})
class Page {}

describe('FollowFragment', () => {
  it('goes to the part that is named, but not again when a demo changes the query', async () => {
    TestBed.configureTestingModule({ providers: [provideRouter([{ path: '', component: Page }])] });
    const harness = await RouterTestingHarness.create('/#usage');
    await harness.fixture.whenStable();
    expect(document.activeElement?.textContent).toBe('Usage');

    const filter = harness.routeNativeElement!.querySelector('input')!;
    filter.focus();
    await TestBed.inject(Router).navigateByUrl('/?genre=Drama#usage', { scroll: 'manual' });
    await harness.fixture.whenStable();
    expect(document.activeElement).toBe(filter);
  });
});
