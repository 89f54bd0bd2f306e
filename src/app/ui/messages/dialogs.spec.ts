import { ApplicationRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Dialogs } from './dialogs';

describe('Dialogs', () => {
  async function opened() {
    await TestBed.inject(ApplicationRef).whenStable();
    await new Promise((resolve) => setTimeout(resolve));
    TestBed.tick();
    return document.querySelector('[role=dialog]')!;
  }

  it('gives the chosen value', async () => {
    const leave = TestBed.inject(Dialogs).confirmLeave();
    const [stay, discard] = (await opened()).querySelectorAll('button');
    expect(document.activeElement).toBe(stay);
    discard.click();
    expect(await leave).toBeTrue();
  });

  it('shows markup as text, and gives null for Escape', async () => {
    const choices = [{ value: 'yes', label: 'Yes' }];
    const answer = TestBed.inject(Dialogs).choose({ title: '<i>A</i>', text: '', choices });
    const dialog = await opened();
    expect(dialog.querySelector('h2')?.textContent).toBe('<i>A</i>');
    dialog.dispatchEvent(new KeyboardEvent('keydown', { keyCode: 27, bubbles: true }));
    expect(await answer).toBeNull();
  });
});
