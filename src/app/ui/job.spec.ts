import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Job, JobWatch } from './job';
import { JobProgress } from './job-progress';

@Component({
  imports: [JobProgress],
  template: `<button>Start</button><app-job-progress label="Working" [job]="job" />`,
})
class Host {
  readonly job = new Job();
}

describe('Job', () => {
  it('shows progress after a moment, and on Cancel gives the focus back', async () => {
    const fixture = TestBed.createComponent(Host);
    const { job } = fixture.componentInstance;
    const page: HTMLElement = fixture.nativeElement;
    const [start] = page.querySelectorAll('button');
    let watch!: JobWatch;
    start.focus();
    const now = spyOn(performance, 'now').and.returnValue(0);
    const running = job.run((given) => {
      watch = given;
      return new Promise((_, reject) => (given.signal.onabort = reject));
    });
    watch.onProgress(0.1);
    await fixture.whenStable();
    expect(page.querySelector('progress')).toBeNull();

    now.and.returnValue(500);
    watch.onProgress(0.5);
    await fixture.whenStable();
    expect(page.querySelector('progress')!.value).toBe(0.5);
    expect(await job.run(() => Promise.reject(new Error('A second run.')))).toBeFalse();

    const cancel = page.querySelectorAll('button')[1];
    cancel.focus();
    cancel.click();
    expect(await running).toBeFalse();
    await fixture.whenStable();
    expect([page.querySelector('progress'), document.activeElement]).toEqual([null, start]);
  });

  it('passes a failure on, and can run again', async () => {
    const job = new Job();
    await expectAsync(job.run(() => Promise.reject(new Error('No.')))).toBeRejectedWithError('No.');
    expect(await job.run(() => Promise.resolve())).toBeTrue();
  });
});
