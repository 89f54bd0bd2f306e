import { Clipboard } from '@angular/cdk/clipboard';
import { TestBed } from '@angular/core/testing';
import { DemoDriver } from '../demo.testing';
import { loadReference, loadSources } from './load-generated';
import { SourceTabs } from './source-tabs';

describe('SourceTabs', () => {
  async function show(load = () => loadSources('promises')) {
    const { sources } = await loadReference('promises');
    const fixture = TestBed.createComponent(SourceTabs);
    fixture.componentRef.setInput('list', sources);
    fixture.componentRef.setInput('load', load);
    const tabs = new DemoDriver(fixture);
    await tabs.render();
    tabs.element.scrollIntoView();
    return tabs;
  }

  it('shows the first file before the others have loaded', async () => {
    const tabs = await show(() => new Promise(() => undefined));
    expect(tabs.text('src/app/kit/promises/slow-worker.ts')).toContain('@Service() export class');
  });

  it('shows a file as it was written, types and all', async () => {
    const tabs = await show();
    await tabs.press('timeline.ts');
    await tabs.shows('export interface Span {');
  });

  it('moves between tabs with the arrow keys, round the ends', async () => {
    const tabs = await show();
    const key = new KeyboardEvent('keydown', { key: 'ArrowLeft' });
    tabs.element.querySelector('[role=tab]')!.dispatchEvent(key);
    await tabs.shows('promises-demo.spec.ts', 'Files');
    expect(document.activeElement).toBe(tabs.element.querySelector('[aria-selected=true]'));
  });

  it('copies the file that is shown, and says whether that worked', async () => {
    const copy = spyOn(TestBed.inject(Clipboard), 'copy').and.returnValues(true, false);
    const tabs = await show();
    await tabs.press('README.md');
    await tabs.shows('## Usage');
    await tabs.press('Copy this file');
    expect(copy).toHaveBeenCalledWith(jasmine.stringMatching(/^# Promises\n/));
    expect(tabs.text()).toContain('Copied');
    await tabs.press('Copy this file');
    expect(tabs.text()).toContain('refused to copy');
  });

  it('says when the source cannot be loaded', async () => {
    const tabs = await show(() => Promise.reject(new Error('Offline')));
    await tabs.press('timeline.ts');
    await tabs.shows('The source could not be loaded.');
  });
});
