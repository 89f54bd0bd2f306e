import { Component, signal } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { effectsOn, finishEffects, frames } from './animations.testing';
import { TogglePanel } from './toggle-panel';

@Component({
  imports: [TogglePanel],
  template:
    '<app-toggle-panel style="--animate-duration: 60s" [open]="open()">Hi</app-toggle-panel>',
})
class Host {
  open = signal(false);
}

describe('TogglePanel', () => {
  let fixture: ComponentFixture<Host>;
  let panel: HTMLElement;

  async function toggle(...states: boolean[]) {
    for (const open of states) {
      fixture.componentInstance.open.set(open);
      await fixture.whenStable();
      await frames();
    }
  }

  beforeEach(() => {
    TestBed.configureTestingModule({ animationsEnabled: true });
    fixture = TestBed.createComponent(Host);
    panel = fixture.nativeElement.firstElementChild;
  });

  it('bounces in, flips out, and stays until that ends', async () => {
    await toggle(true);
    expect(effectsOn(panel)).toEqual(['bounceIn']);
    await finishEffects(panel);
    await toggle(false);
    expect([effectsOn(panel), panel.textContent]).toEqual([['flipOutX'], 'Hi']);
    await finishEffects(panel);
    expect(panel.childElementCount).toBe(0);
  });

  it('ends as one open panel after fast toggling', async () => {
    await toggle(true, false, true, false, true);
    expect(panel.childElementCount).toBe(1);
    await finishEffects(panel);
    expect([panel.childElementCount, panel.textContent]).toEqual([1, 'Hi']);
  });

  it('stays still under reduced motion, even if shut in the frame that opened it', async () => {
    // A spec cannot set the media query, so this is the rule inside it.
    const style = document.createElement('style');
    style.textContent = '.animated { animation: none !important; }';
    fixture.nativeElement.append(style);
    for (const open of [true, false]) {
      fixture.componentInstance.open.set(open);
      TestBed.tick();
    }
    await frames();
    expect([effectsOn(panel), panel.childElementCount]).toEqual([[], 0]);
  });

  it('ends closed when it is shut in mid-entrance', async () => {
    await toggle(true, false);
    expect(effectsOn(panel)).toEqual(['flipOutX']);
    await finishEffects(panel);
    expect(panel.childElementCount).toBe(0);
  });
});
