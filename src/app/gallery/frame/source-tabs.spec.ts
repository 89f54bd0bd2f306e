import { Clipboard } from '@angular/cdk/clipboard';
import { TestBed } from '@angular/core/testing';
import { DemoDriver } from '../demo.testing';
import { PatternGuide } from './pattern';
import { SourceTabs } from './source-tabs';

describe('SourceTabs', () => {
  async function show(
    load: PatternGuide['sources'] = () => import('../patterns/promises/sources'),
  ) {
    const fixture = TestBed.createComponent(SourceTabs);
    fixture.componentRef.setInput('load', load);
    const tabs = new DemoDriver(fixture);
    await tabs.render();
    tabs.element.scrollIntoView();
    return tabs;
  }

  it('shows a file as it was written, types and all', async () => {
    const tabs = await show();
    await tabs.shows('export interface Span {');
    await tabs.press('slow-worker.ts');
    expect(tabs.text('src/app/kit/promises/slow-worker.ts')).toContain('@Service() export class');
  });

  it('moves between tabs with the arrow keys, round the ends', async () => {
    const tabs = await show();
    await tabs.shows('timeline.ts');
    const key = new KeyboardEvent('keydown', { key: 'ArrowLeft' });
    tabs.element.querySelector('[role=tab]')!.dispatchEvent(key);
    await tabs.shows('promises-demo.spec.ts', 'Files');
    expect(document.activeElement).toBe(tabs.element.querySelector('[aria-selected=true]'));
  });

  it('copies the file that is shown, and says whether that worked', async () => {
    const copy = spyOn(TestBed.inject(Clipboard), 'copy').and.returnValues(true, false);
    const tabs = await show();
    await tabs.shows('README.md');
    await tabs.press('README.md');
    await tabs.press('Copy');
    expect(copy).toHaveBeenCalledWith(jasmine.stringMatching(/^# promises\n/));
    expect(tabs.text()).toContain('Copied');
    await tabs.press('Copy');
    expect(tabs.text()).toContain('refused to copy');
  });

  it('says when the source cannot be loaded', async () => {
    const tabs = await show(() => Promise.reject(new Error('Offline')));
    await tabs.shows('The source could not be loaded.');
  });
});
