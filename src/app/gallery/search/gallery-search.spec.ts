import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { DemoDriver, renderDemo } from '../demo.testing';
import { GallerySearch } from './gallery-search';

describe('GallerySearch', () => {
  const NAME = 'Search the patterns';
  let search: DemoDriver;

  async function press(key: string) {
    search.labelled(NAME).dispatchEvent(new KeyboardEvent('keydown', { key }));
    await search.render();
  }
  const options = () => Array.from(search.element.querySelectorAll('[role=option]'));
  const active = () => search.labelled(NAME).getAttribute('aria-activedescendant');

  beforeEach(async () => {
    search = await renderDemo(GallerySearch, [provideRouter([{ path: '**', children: [] }])]);
    search.labelled(NAME).dispatchEvent(new Event('focus'));
  });

  it('moves through the results with the arrow keys, round the ends', async () => {
    await search.fill(NAME, 'promise');
    await search.shows('8 results');
    await press('ArrowUp');
    expect(active()).toBe(options()[7].id);
    await press('ArrowDown');
    expect(active()).toBe(options()[0].id);
  });

  it('opens the active result on Enter, and empties itself', async () => {
    await search.fill(NAME, 'withTimeout');
    await search.shows('result');
    await press('Enter');
    await search.fixture.whenStable();
    expect(TestBed.inject(Router).url).toBe('/patterns/resolvers#api-withTimeout');
    expect(search.labelled(NAME).value).toBe('');
  });

  it('says when nothing matches, and closes on Escape', async () => {
    await search.fill(NAME, '<b>zzzzzz');
    await search.shows('Nothing matches “<b>zzzzzz”.');
    await press('Escape');
    expect(search.text()).not.toContain('Nothing matches');
  });
});
