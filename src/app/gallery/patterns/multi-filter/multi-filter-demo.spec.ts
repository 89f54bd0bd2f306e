import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { renderDemo } from '../../demo.testing';
import { LargeTableDemo } from './large-table-demo';
import { MultiFilterDemo } from './multi-filter-demo';

describe('the multi-filter demo', () => {
  let demo;
  const titles = () =>
    Array.from(demo.element.querySelectorAll('td:first-child'), (cell) => cell.textContent);

  beforeEach(async () => {
    demo = await renderDemo(MultiFilterDemo, [provideRouter([]), provideLocationMocks()]);
  });

  it('filters by genre, year or both, and clears all', async () => {
    await demo.fill('Genre', 'Comedy');
    expect(titles()).toEqual(['Amélie', 'Paddington']);
    await demo.fill('Year', '2014');
    expect(titles()).toEqual(['Paddington']);
    await demo.press('Clear filters');
    expect(titles().length).toBe(7);
    expect(demo.labelled('Genre').value).toBe('');
  });

  it('takes its controls from the URL', async () => {
    await TestBed.inject(Router).navigateByUrl('/?year=1996');
    await demo.render();
    expect(demo.labelled('Year').value).toBe('1996');
    expect(titles()).toEqual(['Fargo', 'Secrets & Lies']);
  });

  it('loses neither of two changes in one tick', async () => {
    await demo.press('Change both at once');
    await demo.fixture.whenStable();
    expect(TestBed.inject(Router).url).toBe('/?genre=Drama&year=2014');
  });
});

describe('the large table demo', () => {
  it('searches 100,000 movies, and renders only a few', async () => {
    const demo = await renderDemo(LargeTableDemo);
    await demo.press('Generate 100,000 movies');
    await demo.shows('100,000 found');
    expect(demo.element.querySelectorAll('tr').length).toBeLessThan(50);
    await demo.fill('Search', 'zurich cafe');
    expect(demo.element.querySelector('td').textContent).toMatch(/Café.*Zürich|Zürich.*Café/);
    await demo.press('Throw them away');
    expect(demo.element.querySelector('table')).toBeNull();
  });
});
