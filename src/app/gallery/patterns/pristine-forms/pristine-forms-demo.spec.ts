import { DemoDriver, renderDemo } from '../../demo.testing';
import { PristineFormsDemo } from './pristine-forms-demo';

describe('PristineFormsDemo', () => {
  let demo: DemoDriver<PristineFormsDemo>;
  const model = () => JSON.parse(demo.text('Live model'));

  async function pass(milliseconds: number) {
    await demo.render();
    jasmine.clock().tick(milliseconds);
    await demo.render();
  }

  beforeEach(async () => {
    jasmine.clock().install();
    demo = await renderDemo(PristineFormsDemo);
  });

  afterEach(() => jasmine.clock().uninstall());

  it('updates the model at once, after the debounce, and on blur', async () => {
    for (const label of ['Title', 'Notes', 'Tag']) await demo.fill(label, 'new');
    const updated = () => Object.keys(model()).filter((key) => model()[key] === 'new');
    expect(updated()).toEqual(['title']);
    expect(demo.text('Field states')).toContain('notes dirty, untouched · waiting');
    await pass(1500);
    expect(updated()).toEqual(['title', 'notes']);
    demo.labelled('Tag').dispatchEvent(new Event('blur'));
    await demo.render();
    expect(updated()).toEqual(['title', 'notes', 'tag']);
  });

  it('drops waiting text on a reset', async () => {
    await demo.press('Reset in mid-debounce');
    await pass(1500);
    expect(demo.text('Event log')).toContain('typed "See it on film, twice"');
    expect(model().notes).toBe('See it on film');
    expect(demo.labelled('Notes').value).toBe('See it on film');
  });

  it('saves waiting text, as the new baseline', async () => {
    await demo.press('Save in mid-debounce');
    await pass(400);
    expect(demo.text('Event log')).toContain('"notes":"See it on film, twice"');
    expect(demo.fixture.componentInstance.hasUnsavedChanges()).toBeFalse();
    await demo.press('Reset');
    expect(model().notes).toBe('See it on film, twice');
  });

  it('clears errors and restores the nested array on a reset', async () => {
    await demo.fill('Title', '');
    await demo.fill('Genre 1', 'Comedy');
    await demo.press('Add a genre');
    await demo.press('Save');
    await demo.shows('A movie needs a title.');
    await demo.press('Reset');
    expect(demo.text()).not.toContain('A movie needs a title.');
    expect(demo.text('Field states')).not.toContain('dirty');
    expect(model().genres).toEqual(['Thriller']);
  });

  it('stays dirty when the save fails', async () => {
    await demo.press('Saving fails');
    await demo.fill('Title', 'Rope');
    await demo.press('Save');
    await pass(400);
    expect(demo.text('Event log')).toContain('the save failed');
    expect(demo.text()).toContain('Unsaved changes');
    expect(model().title).toBe('Rope');
  });
});
