import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DropZone } from './drop-zone';
import { fileOf, transferOf } from './files.testing';
import { MAX_FOLDER_FILES } from './walk-folder';

@Component({
  selector: 'app-folder-zone',
  imports: [DropZone],
  template: `
    <div
      appDropZone
      acceptFolders
      multiple
      accept=".png"
      [disabled]="off()"
      (picked)="picks.push($event)"
      (refused)="refusals = $event"
    ></div>
  `,
})
class Host {
  off = signal(false);
  picks = [];
  refusals = [];
}

const file = (name) => ({ name, isDirectory: false, file: (give) => give(fileOf(name)) });

/** Gives its entries a hundred at a time, as Chromium does. */
function folder(name, entries) {
  const rest = [...entries];
  const readEntries = (give) => give(rest.splice(0, 100));
  return { name, isDirectory: true, createReader: () => ({ readEntries }) };
}

describe('a DropZone that takes folders', () => {
  let fixture;
  let host: Host;
  let entryOf: jasmine.Spy;
  const nextTask = () => new Promise((resolve) => setTimeout(resolve));
  const paths = () => host.picks.flat().map((each) => each.webkitRelativePath || each.name);
  const messages = () => host.refusals.map(({ message }) => message);

  function drop(...entries) {
    entryOf.and.returnValues(...entries);
    const dataTransfer = transferOf(...entries.map(({ name }) => fileOf(name)));
    fixture.nativeElement.firstChild.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    return nextTask();
  }

  async function dropSlowly() {
    let finish;
    await drop(folder('Slow', [{ name: 'a.png', file: (give) => (finish = give) }]));
    return () => (finish(fileOf('a.png')), nextTask());
  }

  beforeEach(async () => {
    entryOf = spyOn(DataTransferItem.prototype, 'webkitGetAsEntry');
    fixture = TestBed.createComponent(Host);
    host = fixture.componentInstance;
    await fixture.whenStable();
  });

  it('walks them in order of name, without hidden files, and applies its rules', async () => {
    const inside = [
      file('z.png'),
      file('.hidden.png'),
      folder('m', [file('b.png')]),
      file('a.txt'),
    ];
    await drop(folder('Art', inside), file('loose.png'));
    expect(paths()).toEqual(['Art/m/b.png', 'Art/z.png', 'loose.png']);
    expect(messages()).toEqual(['“a.txt” is not a PNG picture.']);
  });

  it('says that a folder is empty', async () => {
    await drop(folder('Art', [folder('Old', [])]));
    expect(host.refusals).toEqual([
      { name: 'Art', reason: 'folder', message: 'The folder “Art” has no files in it.' },
    ]);
  });

  it('names what it cannot open, and takes the rest', async () => {
    const locked = { name: 'a.png', file: (_give, fail) => fail(new Error('Denied')) };
    await drop(folder('Art', [locked, file('b.png')]));
    expect(paths()).toEqual(['Art/b.png']);
    expect(messages()).toEqual(['“Art/a.png” could not be opened.']);
  });

  it('reads every batch up to its limit, and stops soon after it', async () => {
    const picture = fileOf('a.png');
    let opened = 0;
    const entry = {
      name: 'a.png',
      file: (give) => (
        opened++,
        give(Object.create(picture, { name: { value: 'a.png' }, size: { value: 1 } }))
      ),
    };
    await drop(folder('Home', Array(MAX_FOLDER_FILES + 500).fill(entry)));
    expect([host.picks, opened]).toEqual([[], MAX_FOLDER_FILES + 1]);
    expect(messages()).toEqual([
      'The folder “Home” holds more than 10,000 files. Choose a smaller one.',
    ]);
    await drop(folder('Art', Array(MAX_FOLDER_FILES).fill(entry)));
    expect(host.picks[0].length).toBe(MAX_FOLDER_FILES);
  });

  it('does not let a slow folder replace a later drop', async () => {
    const finish = await dropSlowly();
    await drop(file('b.png'));
    await finish();
    expect(paths()).toEqual(['b.png']);
  });

  it('gives nothing once it is disabled or gone', async () => {
    let finish = await dropSlowly();
    host.off.set(true);
    await fixture.whenStable();
    await finish();
    host.off.set(false);
    await fixture.whenStable();
    finish = await dropSlowly();
    fixture.destroy();
    await finish();
    expect(paths()).toEqual([]);
  });
});
