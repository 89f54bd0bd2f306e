import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { RELOAD } from '../../platform/reload';
import { SERVICE_WORKER } from './service-worker';
import { UpdateNotice } from './update-notice';

function render() {
  const reload = jasmine.createSpy('reload');
  const worker = {
    versionUpdates: new Subject<{ type: string }>(),
    unrecoverable: new Subject<void>(),
    checkForUpdate: jasmine.createSpy('checkForUpdate').and.rejectWith(new Error('Offline')),
  };
  // Karma takes a real beforeunload for a reload of its page.
  const dispatch = spyOn(window, 'dispatchEvent').and.returnValue(true);
  TestBed.configureTestingModule({
    providers: [
      { provide: RELOAD, useValue: reload },
      { provide: SERVICE_WORKER, useValue: worker },
    ],
  });
  const element: HTMLElement = TestBed.createComponent(UpdateNotice).nativeElement;
  const text = () => (TestBed.tick(), element.textContent);
  const press = (name: string) => {
    TestBed.tick();
    Array.from(element.querySelectorAll('button'))
      .find((each) => each.textContent.includes(name))!
      .click();
  };
  return { reload, worker, dispatch, text, press };
}

describe('UpdateNotice', () => {
  it('offers a version only once it is downloaded, and reloads only when asked', () => {
    const { worker, text, press, reload } = render();
    worker.versionUpdates.next({ type: 'VERSION_DETECTED' });
    expect(text()).toBe('');
    worker.versionUpdates.next({ type: 'VERSION_READY' });
    expect(text()).toContain('A new version');
    expect(reload).not.toHaveBeenCalled();
    press('Update now');
    expect(reload).toHaveBeenCalledTimes(1);
  });

  it('does not reload over unsaved changes', () => {
    const { worker, text, press, reload, dispatch } = render();
    dispatch.and.returnValue(false);
    worker.versionUpdates.next({ type: 'VERSION_READY' });
    press('Update now');
    expect(text()).toContain('unsaved changes');
    expect(reload).not.toHaveBeenCalled();
  });

  it('says when the stored app is broken, and can be put off', () => {
    const { worker, text, press } = render();
    worker.unrecoverable.next();
    expect(text()).toContain('needs an update');
    press('Later');
    expect(text()).toBe('');
  });

  it('looks for a version at the start, and when the tab comes back', () => {
    const { worker, text } = render();
    expect(text()).toBe('');
    document.dispatchEvent(new Event('visibilitychange'));
    expect(worker.checkForUpdate).toHaveBeenCalledTimes(2);
  });
});
