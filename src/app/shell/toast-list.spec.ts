import { TestBed } from '@angular/core/testing';
import { Toasts } from '../ui/messages/toasts';
import { DemoDriver, renderDemo } from '../gallery/demo.testing';
import { ToastList } from './toast-list';

describe('ToastList', () => {
  let list: DemoDriver<ToastList>;
  let toasts: Toasts;

  beforeEach(async () => {
    list = await renderDemo(ToastList);
    toasts = TestBed.inject(Toasts);
  });

  it('offers a failed Undo again, beside the cause', async () => {
    const undo = jasmine.createSpy().and.rejectWith(new Error('No room.'));
    toasts.undoable('Deleted.', undo);
    await list.render();
    await list.press('Undo');
    expect(list.element.querySelector('[role=alert]')?.textContent).toBe('No room.');

    undo.and.resolveTo();
    await list.press('Undo');
    expect(list.text()).toBe('Undone.');
  });

  it('lets news run out, but not an error', async () => {
    toasts.show('Saved.');
    toasts.error(new Error('No room.'));
    await list.render();
    list.element.getAnimations({ subtree: true }).forEach((timer) => timer.finish());
    await new Promise((resolve) => list.element.addEventListener('animationend', resolve));
    await list.render();
    expect(list.text()).toBe('No room.');
  });

  it('keeps an error and an Undo on show through a run of plain news', async () => {
    toasts.error(new Error('No room.'));
    toasts.undoable('Deleted.', async () => undefined);
    for (const text of ['One.', 'Two.', 'Three.']) toasts.show(text);
    expect(toasts.all().map(({ text }) => text)).toEqual(['No room.', 'Deleted.', 'Three.']);
  });

  it('shows a repeated message once, but each Undo', () => {
    for (let time = 0; time < 2; time++) toasts.show('Saved.');
    for (let time = 0; time < 2; time++) toasts.undoable('Deleted.', async () => undefined);
    expect(toasts.all().map(({ text }) => text)).toEqual(['Saved.', 'Deleted.', 'Deleted.']);
  });

  it('says when the focused button is about to go', async () => {
    const leaving = jasmine.createSpy();
    list.fixture.componentInstance.leaving.subscribe(leaving);
    toasts.show('Saved.');
    await list.render();
    list.labelled('Dismiss').focus();
    await list.press('Dismiss');
    expect(leaving).toHaveBeenCalled();
    expect(list.text()).toBe('');
  });

  for (const message of [
    'Importing a module script failed.',
    'Failed to fetch dynamically imported module',
  ]) {
    it(`offers a reload for "${message}"`, async () => {
      toasts.error(new Error(message));
      await list.shows('could not be downloaded');
      expect(list.text()).toContain('Reload');
    });
  }

  it('has words for an error that has none', async () => {
    toasts.error(undefined);
    await list.shows('no cause was given');
  });
});
