import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DropZone } from './drop-zone';
import { fileOf, transferOf } from './files.testing';

@Component({
  selector: 'app-nested-zones',
  imports: [DropZone],
  template: `
    <section appDropZone acceptPaste [disabled]="outerOff()" (picked)="takers.push('outer')">
      <div appDropZone acceptPaste [disabled]="innerOff()" (picked)="takers.push('inner')"></div>
    </section>
  `,
})
class Host {
  outerOff = signal(false);
  innerOff = signal(false);
  takers = [];
}

describe('a DropZone in another', () => {
  let fixture;
  let host: Host;
  const marked = (mark) =>
    [...fixture.nativeElement.querySelectorAll(mark)].map((zone) => zone.localName);

  async function send(type) {
    await fixture.whenStable();
    const data = transferOf(fileOf('a.png'));
    const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
    const event = type === 'paste' ? new ClipboardEvent(type, init) : new DragEvent(type, init);
    fixture.nativeElement.querySelector('div').dispatchEvent(event);
    await fixture.whenStable();
    return event;
  }

  beforeEach(() => {
    fixture = TestBed.createComponent(Host);
    host = fixture.componentInstance;
  });

  it('alone glows, and alone takes a drop or a paste', async () => {
    await send('dragenter');
    expect(marked('.drag-over')).toEqual(['div']);
    await send('drop');
    await send('paste');
    expect(host.takers).toEqual(['inner', 'inner']);
  });

  it('leaves the files to the outer one while it is disabled', async () => {
    host.innerOff.set(true);
    await send('dragenter');
    expect([marked('.drag-over'), marked('.disabled')]).toEqual([['section'], ['div']]);
    await send('drop');
    expect(host.takers).toEqual(['outer']);
  });

  it('takes nothing when both are disabled, and still keeps the page', async () => {
    host.innerOff.set(true);
    host.outerOff.set(true);
    expect((await send('drop')).defaultPrevented).toBeTrue();
    await send('paste');
    expect(host.takers).toEqual([]);
  });
});
