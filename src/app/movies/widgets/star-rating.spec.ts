import { inputBinding, outputBinding, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { StarRating } from './star-rating';

function render(start: number | null, { saves = true, readonly = false, vertical = true } = {}) {
  const value = signal(start);
  const label = signal('Rating of Alien');
  const asked: (number | null)[] = [];
  const fixture = TestBed.createComponent(StarRating, {
    bindings: [
      inputBinding('value', value),
      inputBinding('label', label),
      inputBinding('readonly', () => readonly),
      inputBinding('vertical', () => vertical),
      outputBinding<number | null>('valueChange', (stars) => {
        asked.push(stars);
        if (saves) value.set(stars);
      }),
    ],
  });
  fixture.detectChanges();
  const slider: HTMLElement = fixture.nativeElement;
  const send = (event: Event) => {
    slider.dispatchEvent(event);
    fixture.detectChanges();
    return event;
  };
  return {
    slider,
    asked,
    show(nextLabel: string, stars: number | null) {
      label.set(nextLabel);
      value.set(stars);
      fixture.detectChanges();
    },
    press: (key: string, init = {}) =>
      send(new KeyboardEvent('keydown', { key, cancelable: true, ...init })),
    clickAt(fraction: number) {
      const { left, width } = slider.getBoundingClientRect();
      send(new MouseEvent('click', { clientX: left + width * fraction }));
    },
  };
}

describe('StarRating', () => {
  it('is one named slider that reads its value out', () => {
    const { slider, show } = render(3.5);
    expect(slider.childElementCount).toBe(0);
    expect([slider.role, slider.ariaLabel]).toEqual(['slider', 'Rating of Alien']);
    expect([slider.ariaValueNow, slider.ariaValueText]).toEqual(['3.5', '3.5 stars']);
    show('Rating of Alien', null);
    expect([slider.ariaValueNow, slider.ariaValueText]).toEqual(['0', 'Not rated']);
  });

  it('steps by halves, stops at five, and has no rating below a half', () => {
    const { press, asked } = render(null);
    const keys = 'ArrowLeft ArrowRight ArrowUp End ArrowRight Home 1 ArrowDown ArrowLeft 4 Delete';
    keys.split(' ').forEach((key) => press(key));
    expect(asked).toEqual([0.5, 1, 5, null, 1, 0.5, null, 4, null]);
  });

  it('rates by the half star under a click, and clears on a second click there', () => {
    const { clickAt, asked } = render(null);
    [0.05, 0.65, 0.75, 0.75].forEach(clickAt);
    expect(asked).toEqual([0.5, 3.5, 4, null]);
  });

  it('counts every key while a save is under way, but shows only what was saved', () => {
    const { press, asked, slider, show } = render(2, { saves: false });
    press('ArrowRight');
    press('ArrowRight');
    show('Rating of Alien', 2.5);
    press('ArrowRight');
    expect(asked).toEqual([2.5, 3, 3.5]);
    expect(slider.ariaValueNow).toBe('2.5');
  });

  it('forgets what was asked when its row is reused for another movie', () => {
    const { press, asked, show } = render(null, { saves: false });
    press('4');
    show('Rating of Brazil', null);
    press('ArrowRight');
    expect(asked).toEqual([4, 0.5]);
  });

  it('leaves Up and Down to a table, and shortcuts to the browser', () => {
    const { press, asked } = render(2, { vertical: false });
    const events = [press('ArrowUp'), press('ArrowDown'), press('ArrowLeft', { altKey: true })];
    expect(events.map((event) => event.defaultPrevented)).toEqual([false, false, false]);
    expect(asked).toEqual([]);
  });

  it('changes nothing when read-only', () => {
    const { press, clickAt, asked } = render(2, { readonly: true });
    press('End');
    clickAt(0.9);
    expect(asked).toEqual([]);
  });
});
