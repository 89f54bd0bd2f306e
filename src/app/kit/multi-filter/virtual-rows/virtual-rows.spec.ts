import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { VirtualRow } from './virtual-row';
import { VirtualRows } from './virtual-rows';

@Component({
  imports: [VirtualRows, VirtualRow],
  template: `
    <div
      style="position: fixed; top: 0; height: 300px; width: 300px; overflow: auto"
      [style.--row-height.px]="rowHeight()"
    >
      <table style="display: block" [attr.aria-rowcount]="count() + 1">
        <thead style="display: block; position: sticky; top: 0; height: 30px">
          <tr>
            <th>Name</th>
          </tr>
        </thead>
        <tbody
          #rows="virtualRows"
          [appVirtualRows]="count()"
          [overscan]="overscan()"
          [headerRows]="headerRows()"
        >
          @for (slot of rows.slots(); track slot.key) {
            @let index = slot.index;
            <tr [appVirtualRow]="index">
              <td>
                <button type="button">Open {{ index }}</button>
              </td>
              <td>
                <button type="button">Rate {{ index }}</button>
              </td>
              @if (index === 1) {
                <td><input size="1" /></td>
              }
            </tr>
          }
        </tbody>
      </table>
    </div>
  `,
})
class Host {
  readonly count = signal(100_000);
  readonly rowHeight = signal(40);
  readonly overscan = signal(3);
  readonly headerRows = signal(1);
  readonly rows = viewChild(VirtualRows);
}

describe('VirtualRows', () => {
  let fixture;
  let box: HTMLElement;
  const button = (name) =>
    Array.from(box.querySelectorAll('button')).find((each) => each.textContent === name);
  const focused = () => document.activeElement.textContent;

  async function scrollTo(top) {
    box.scrollTop = top;
    box.dispatchEvent(new Event('scroll'));
    await fixture.whenStable();
  }

  async function press(key) {
    const event = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true });
    document.activeElement.dispatchEvent(event);
    await fixture.whenStable();
    return event;
  }

  async function set(name, value) {
    fixture.componentInstance[name].set(value);
    await fixture.whenStable();
  }

  const rows = () => fixture.componentInstance.rows();
  const rowAt = (y) => document.elementFromPoint(280, y).closest('tr');
  /** How far down the whole list the middle of the box is, in pixels. */
  const depth = () => +rowAt(150).dataset.row * 40 + 150 - rowAt(150).getBoundingClientRect().top;

  beforeEach(async () => {
    fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    box = fixture.nativeElement.firstElementChild;
  });

  it('renders only the rows near the view, each with its true index', async () => {
    await scrollTo(40 * 50_000);
    expect(box.querySelectorAll('tr').length).toBeLessThan(50);
    expect(document.elementFromPoint(280, 290).closest('tr').ariaRowIndex).toBe('50008');
  });

  it('reuses its elements for other rows', async () => {
    await scrollTo(40 * 1000);
    const before = Array.from(box.querySelectorAll('tr'));
    await scrollTo(40 * 60_000);
    expect(button('Open 60000')).toBeDefined();
    expect(Array.from(box.querySelectorAll('tr')).filter((row) => !before.includes(row))).toEqual(
      [],
    );
  });

  it('keeps the header in place far down the list', async () => {
    await scrollTo(40 * 90_000);
    expect(box.querySelector('thead').getBoundingClientRect().top).toBe(0);
  });

  it('keeps the focus on a row that is scrolled away', async () => {
    const last = box.querySelector<HTMLElement>('tbody tr:last-child button');
    last.focus();
    await scrollTo(40 * 70_000);
    expect(document.activeElement).toBe(last);
    expect(box.scrollTop).toBe(40 * 70_000);
  });

  it('moves through the rows by keyboard, staying in its column', async () => {
    button('Rate 0').focus();
    await press('ArrowUp');
    await press('ArrowDown');
    expect(focused()).toBe('Rate 1');
    await press('End');
    expect(focused()).toBe('Rate 99999');
    expect(box.scrollTop).toBeGreaterThan(40 * 99_990);
  });

  it('hands the focus to the last row when its own row goes', async () => {
    button('Rate 3').focus();
    fixture.componentInstance.count.set(3);
    await fixture.whenStable();
    expect(focused()).toBe('Rate 2');
  });

  it('does not take the focus when the rows change', async () => {
    button('Rate 3').focus();
    button('Rate 3').blur();
    fixture.componentInstance.count.set(2);
    await fixture.whenStable();
    expect(document.activeElement).toBe(document.body);
  });

  it('renders the window and as many rows around it as it is told', async () => {
    await set('overscan', 1);
    await scrollTo(40 * 1000 + 30);
    const inView = Math.ceil(document.documentElement.clientHeight / 40) + 1;
    expect(rows().near()).toEqual({ start: 999, end: 1000 + inView + 1 });
    expect(box.querySelectorAll('tbody tr').length).toBe(inView + 3);
  });

  it('numbers the rows after the headers, or not at all', async () => {
    await set('headerRows', 0);
    expect(button('Open 2').closest('tr').ariaRowIndex).toBe('3');
    await set('headerRows', null);
    expect(button('Open 2').closest('tr').ariaRowIndex).toBeNull();
  });

  it('finds the rows when their height is a fraction', async () => {
    await set('rowHeight', 40.4);
    await scrollTo(40.4 * 90_000);
    expect(rowAt(40).dataset.row).toBe('90000');
  });

  it('moves by half a window with Page Down and Page Up', async () => {
    button('Open 0').focus();
    const page = Math.floor((rows().near().end - 3) / 2);
    expect((await press('PageDown')).defaultPrevented).toBeTrue();
    expect(focused()).toBe(`Open ${page}`);
    await press('PageUp');
    expect(focused()).toBe('Open 0');
  });

  it('leaves End and Home to a text field, which the arrows leave for the nearest column', async () => {
    const field = box.querySelector('input');
    field.focus();
    for (const key of ['End', 'Home']) expect((await press(key)).defaultPrevented).toBeFalse();
    expect(document.activeElement).toBe(field);
    await press('ArrowDown');
    expect(focused()).toBe('Rate 2');
  });

  it('scrolls to a row without taking the focus', async () => {
    rows().scrollTo(700);
    await fixture.whenStable();
    expect(button('Open 700').closest('tr').getBoundingClientRect().top).toBe(0);
    expect(rows().active()).toBe(700);
    expect(document.activeElement).toBe(document.body);
  });

  it('shows rows again after it had none', async () => {
    await set('count', 0);
    expect(rows().slots()).toEqual([]);
    await set('count', 20);
    expect(rowAt(290).dataset.row).toBe('6');
  });

  it('stops listening when it is destroyed', () => {
    const measured = spyOn(box.querySelector('tbody'), 'querySelector');
    fixture.destroy();
    document.dispatchEvent(new Event('scroll'));
    expect(measured).not.toHaveBeenCalled();
  });

  describe('with more rows than a browser can lay out', () => {
    beforeEach(() => set('count', 2_000_000));

    it('stays under the caps, and the scrollbar reaches the middle and both ends', async () => {
      expect(box.scrollHeight).toBeLessThan(8_001_000);
      await scrollTo(box.scrollHeight / 2);
      expect(+rowAt(150).dataset.row).toBeCloseTo(1_000_000, -2);
      await scrollTo(box.scrollHeight);
      expect(rowAt(290).dataset.row).toBe('1999999');
      expect(box.querySelector('thead').getBoundingClientRect().top).toBe(0);
      await scrollTo(0);
      expect(rowAt(40).dataset.row).toBe('0');
    });

    it('grows shorter on a dense screen', async () => {
      spyOnProperty(window, 'devicePixelRatio').and.returnValue(4);
      window.dispatchEvent(new Event('resize'));
      await fixture.whenStable();
      expect(box.querySelector('tbody').offsetHeight).toBe(4_000_000);
    });

    for (const [way, start, step] of [
      ['up', 0.0205, -2900],
      ['down', 0.9795, 2900],
    ] as const) {
      it(`scrolls ${way} pixel for pixel, also where the element would run out`, async () => {
        await scrollTo(box.scrollHeight * start);
        const [before, skipped] = [depth(), rows().skipped()];
        for (let turn = 1; turn <= 40; turn++) {
          await scrollTo(box.scrollTop + step);
          expect(depth()).toBe(before + turn * step);
        }
        expect(rows().skipped()).not.toBe(skipped);
      });
    }

    it('goes to any row by code and by key', async () => {
      rows().scrollTo(1_234_567);
      await fixture.whenStable();
      await scrollTo(box.scrollTop);
      expect(rowAt(35).dataset.row).toBe('1234567');
      button('Rate 1234567').focus();
      await press('End');
      expect(rowAt(290).contains(document.activeElement)).toBeTrue();
      expect(focused()).toBe('Rate 1999999');
      await press('Home');
      expect([focused(), rows().skipped()]).toEqual(['Rate 0', 0]);
    });

    it('comes back to the focused row when Tab moves within it', async () => {
      rows().scrollTo(1_500_000);
      rows().focus(0);
      await fixture.whenStable();
      const height = box.scrollHeight;
      await scrollTo(0);
      expect(box.scrollHeight).toBe(height);
      button('Rate 1500000').focus();
      await fixture.whenStable();
      await scrollTo(box.scrollTop);
      const { top } = document.activeElement.getBoundingClientRect();
      expect(top >= 0 && top < 300).toBeTrue();
    });

    it('comes back to a place that was noted', async () => {
      await scrollTo(3_000_000);
      await scrollTo(3_002_000);
      const [before, skipped] = [depth(), rows().skipped()];
      await scrollTo(0);
      box.scrollTop = 3_002_000;
      rows().measure(skipped);
      await fixture.whenStable();
      expect(depth()).toBe(before);
    });

    it('can reach rows that are added while it is at the end', async () => {
      await scrollTo(box.scrollHeight);
      await set('count', 2_000_010);
      await scrollTo(box.scrollTop + 400);
      expect(rowAt(290).dataset.row).toBe('2000009');
    });

    it('shows the end of a list that became short', async () => {
      await scrollTo(box.scrollHeight / 2);
      await set('count', 50);
      expect(rowAt(290).dataset.row).toBe('49');
    });
  });
});
