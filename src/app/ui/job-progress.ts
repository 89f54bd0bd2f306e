import { Component, computed, DOCUMENT, effect, ElementRef, inject, input } from '@angular/core';
import { Job } from './job';

/** A job's progress bar and its Cancel button, for as long as they are needed. */
@Component({
  selector: 'app-job-progress',
  host: { '[hidden]': '!isShown()' },
  template: `
    @if (isShown()) {
      <progress [attr.aria-label]="label()" [value]="job().progress()"></progress>
      <button type="button" class="button small" (click)="job().cancel()">Cancel</button>
    }
  `,
  styles: `
    :host(:not([hidden])) {
      display: flex;
      align-items: center;
      gap: 0.75rem;
      min-width: 12rem;
    }

    .button {
      flex: none;
    }
  `,
})
export class JobProgress {
  readonly job = input.required<Job>();
  readonly label = input.required<string>();

  protected readonly isShown = computed(() => this.job().progress() !== null);

  constructor() {
    const document = inject(DOCUMENT);
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    let starter: HTMLElement | null = null;
    // Cancel may go while it holds the focus, which then returns to what started the job.
    effect(() => {
      if (this.job().isRunning()) starter = document.activeElement as HTMLElement | null;
      else if (host.contains(document.activeElement)) starter?.focus();
    });
  }
}
