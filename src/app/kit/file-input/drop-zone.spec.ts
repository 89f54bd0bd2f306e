import { Component, signal } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { DropZone } from './drop-zone';
import { fileOf, transferOf } from './files.testing';

@Component({
  imports: [DropZone],
  template: `
    <div
      appDropZone
      accept="image/*"
      [acceptPaste]="paste()"
      (picked)="picked($event)"
      (refused)="refused($event)"
    >
      <span>Drop here</span>
    </div>
    <textarea></textarea>
    <input type="file" />
  `,
})
class Host {
  paste = signal(true);
  picked = jasmine.createSpy('picked');
  refused = jasmine.createSpy('refused');
}

describe('DropZone', () => {
  const poster = fileOf('poster.png');
  const init = { bubbles: true, cancelable: true };
  let fixture: ComponentFixture<Host>;
  let host: Host;

  const find = (selector: string) => fixture.nativeElement.querySelector(selector);
  const highlighted = () => find('div').classList.contains('drag-over');

  async function send(selector: string, type: string, data = transferOf(poster)) {
    const event =
      type === 'paste'
        ? new ClipboardEvent(type, { ...init, clipboardData: data })
        : new DragEvent(type, { ...init, dataTransfer: data });
    find(selector).dispatchEvent(event);
    await fixture.whenStable();
    return event;
  }

  beforeEach(async () => {
    fixture = TestBed.createComponent(Host);
    host = fixture.componentInstance;
    await fixture.whenStable();
  });

  it('takes the files that fit, and says why not the rest', async () => {
    await send('div', 'dragenter');
    await send('span', 'drop', transferOf(fileOf('a.txt', 'text/plain'), poster));
    expect(host.picked.calls.argsFor(0)[0][0].name).toBe('poster.png');
    expect(host.refused).toHaveBeenCalledOnceWith([jasmine.objectContaining({ name: 'a.txt' })]);
    expect(highlighted()).toBeFalse();
  });

  it('stays highlighted while the drag crosses a child', async () => {
    await send('div', 'dragenter');
    await send('span', 'dragenter');
    await send('div', 'dragleave');
    expect(highlighted()).toBeTrue();
    await send('span', 'dragleave');
    expect(highlighted()).toBeFalse();
  });

  it('loses the highlight though a child was removed in mid-drag', async () => {
    await send('span', 'dragenter');
    find('span').remove();
    await send('div', 'dragenter');
    await send('div', 'dragleave');
    expect(highlighted()).toBeFalse();
  });

  it('refuses a folder', async () => {
    spyOn(DataTransferItem.prototype, 'webkitGetAsEntry').and.returnValue({
      isDirectory: true,
    } as FileSystemEntry);
    await send('div', 'drop', transferOf(fileOf('Posters', '')));
    expect(host.picked).not.toHaveBeenCalled();
    expect(host.refused).toHaveBeenCalledOnceWith([
      jasmine.objectContaining({
        reason: 'folder',
        message: '“Posters” is a folder. Open it and choose from the files inside.',
      }),
    ]);
  });

  it('keeps the browser from opening a file dropped beside it', async () => {
    expect((await send('textarea', 'dragover')).defaultPrevented).toBeTrue();
    expect((await send('textarea', 'drop')).defaultPrevented).toBeTrue();
    expect(host.picked).not.toHaveBeenCalled();
  });

  it('leaves dragged text alone', async () => {
    const text = new DataTransfer();
    text.setData('text/plain', 'words');
    await send('div', 'dragenter', text);
    expect(highlighted()).toBeFalse();
    expect((await send('textarea', 'drop', text)).defaultPrevented).toBeFalse();
  });

  it('takes a file pasted anywhere, only if asked to', async () => {
    await send('textarea', 'paste');
    host.paste.set(false);
    await fixture.whenStable();
    await send('textarea', 'paste');
    expect(host.picked).toHaveBeenCalledTimes(1);
  });

  it('lets a text field have text that was copied with a picture of itself', async () => {
    const both = transferOf(poster);
    both.setData('text/plain', 'words');
    expect((await send('textarea', 'paste', both)).defaultPrevented).toBeFalse();
    expect(host.picked).not.toHaveBeenCalled();
  });

  it('lets the browser drop on it, and not beside it', async () => {
    // Only a real drag's transfer keeps an effect that is assigned to it.
    const effectOver = async (selector) => {
      const data = Object.defineProperty(transferOf(poster), 'dropEffect', {
        value: 'copy',
        writable: true,
      });
      expect((await send(selector, 'dragover', data)).defaultPrevented).toBeTrue();
      return data.dropEffect;
    };
    expect([await effectOver('span'), await effectOver('textarea')]).toEqual(['copy', 'none']);
  });

  it('leaves a drop on a plain file input to the browser', async () => {
    expect((await send('input', 'drop')).defaultPrevented).toBeFalse();
  });

  it('takes the picture of a paste with text, outside a text field', async () => {
    const both = transferOf(poster);
    both.setData('text/plain', 'words');
    await send('span', 'paste', both);
    expect(host.picked).toHaveBeenCalledOnceWith([poster]);
    expect(host.refused).not.toHaveBeenCalled();
  });
});
