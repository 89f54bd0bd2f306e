import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { VirtualRow } from './virtual-row';
import { VirtualRows } from './virtual-rows';

@Component({
  imports: [VirtualRows, VirtualRow],
  template: `
    <div
      style="position: fixed; top: 0; height: 300px; width: 300px; overflow: auto; --row-height: 40px"
    >
      <table style="display: block" [attr.aria-rowcount]="count() + 1">
        <thead style="display: block; position: sticky; top: 0">
          <tr>
            <th>Name</th>
          </tr>
        </thead>
        <tbody #rows="virtualRows" [appVirtualRows]="count()">
          @for (slot of rows.slots(); track slot.key) {
            @let index = slot.index;
            <tr [appVirtualRow]="index">
              <td>
                <button type="button">Open {{ index }}</button>
              </td>
              <td>
                <button type="button">Rate {{ index }}</button>
              </td>
            </tr>
          }
        </tbody>
      </table>
    </div>
  `,
})
class Host {
  readonly count = signal(100_000);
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
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    await fixture.whenStable();
  }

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
});
