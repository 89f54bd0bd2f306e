import { TestBed } from '@angular/core/testing';
import { Backups } from '../data/backups';
import { Downloads } from '../../platform/downloads';
import { RELOAD } from '../../platform/reload';
import { provideProfile } from '../../profiles/profiles.testing';
import { LOCAL_STORAGE } from '../../platform/browser-storage';
import { StorageNotices } from './storage-notices';
import { StorageStatus } from '../data/storage/storage-status';

const RECORD = { kind: 'record', page: 0, cause: 'No title', content: { id: 'a' } } as const;
const PAGE = { kind: 'page', page: 1, cause: 'Cut short', content: '[{' } as const;

describe('StorageNotices', () => {
  async function render(
    arrange: (status: StorageStatus) => void,
    profile: 'owner' | 'guest' = 'owner',
  ) {
    const reload = jasmine.createSpy('reload');
    TestBed.configureTestingModule({
      providers: [
        provideProfile(profile),
        { provide: LOCAL_STORAGE, useValue: null },
        { provide: RELOAD, useValue: reload },
      ],
    });
    const status = TestBed.inject(StorageStatus);
    arrange(status);
    const fixture = TestBed.createComponent(StorageNotices);
    await fixture.whenStable();
    const element: HTMLElement = fixture.nativeElement;
    const button = (name: string) =>
      [...element.querySelectorAll('button')].find((each) => each.textContent.trim() === name);
    return { element, button, status, reload, stable: () => fixture.whenStable() };
  }

  it('is hidden while all is well', async () => {
    expect((await render(() => undefined)).element.hidden).toBeTrue();
  });

  it('offers a backup when storage is full', async () => {
    const { element, button } = await render((status) => status.condition.set('full'));
    expect(element.textContent).toContain('Storage is full.');
    await new Promise<void>((resolve) => {
      spyOn(TestBed.inject(Backups), 'download').and.callFake(async () => resolve());
      button('Download a backup')!.click();
    });
  });

  it('warns a guest too, but offers no download', async () => {
    const { element, button } = await render(
      (status) => status.condition.set('unavailable'),
      'guest',
    );
    expect(element.textContent).toContain('Nothing will be kept.');
    expect(button('Download a backup')).toBeUndefined();
  });

  it('offers a reload when the database has closed', async () => {
    const { button, reload } = await render((status) => status.condition.set('closed'));
    button('Reload')!.click();
    expect(reload).toHaveBeenCalled();
  });

  it('hands over damaged data, and once dismissed returns only for more', async () => {
    const { element, button, status, stable } = await render((status) =>
      status.noteDamage([RECORD]),
    );
    const save = spyOn(TestBed.inject(Downloads), 'save');
    button('Download damaged data')!.click();
    expect(JSON.parse(await save.calls.argsFor(0)[0].text())).toEqual([RECORD]);

    button('Dismiss')!.click();
    await stable();
    expect(element.hidden).toBeTrue();
    status.noteDamage([RECORD, PAGE]);
    await stable();
    expect(element.textContent).toContain('1 stored movie and 1 stored page of movies could not');
  });
});
