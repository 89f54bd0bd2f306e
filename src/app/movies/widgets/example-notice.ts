import { Component, computed, inject, input } from '@angular/core';
import { Authorizer } from '../../kit/policies/authorizer';
import { Toasts } from '../../ui/messages/toasts';
import { ExampleDiary } from '../data/example-diary';

/** Offers the example diary to a page that would be empty, and marks it while it is shown. */
@Component({
  selector: 'app-example-notice',
  template: `
    <p>
      @if (isShown()) {
        <strong>This example diary is made up.</strong> It leaves each movie that you change.
      } @else {
        See this page in use, with made-up viewings, ratings and lists for the sample.
      }
    </p>
    @if (mayEdit()) {
      <!-- One button for both, so that it keeps the focus. -->
      <button type="button" class="button small" (click)="toggle()">
        {{ isShown() ? 'Remove the example' : 'Show an example diary' }}
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0.5rem 1rem;
      font-size: 0.875rem;
    }

    p {
      flex: 1 1 18rem;
    }
  `,
  host: { class: 'notice', '[hidden]': '!isShown() && !isOffered()' },
})
export class ExampleNotice {
  /** Whether the page has nothing of the user's to show. */
  readonly offer = input.required<boolean>();

  private readonly example = inject(ExampleDiary);
  private readonly authorizer = inject(Authorizer);
  private readonly toasts = inject(Toasts);
  private isWorking = false;

  protected readonly mayEdit = computed(() => this.authorizer.allows('edit'));
  protected readonly isShown = computed(() => this.example.state() === 'shown');
  protected readonly isOffered = computed(
    () => this.offer() && this.mayEdit() && this.example.state() === 'available',
  );

  protected async toggle(): Promise<void> {
    if (this.isWorking) return;
    this.isWorking = true;
    try {
      await (this.isShown() ? this.example.remove() : this.example.show());
    } catch (error) {
      this.toasts.error(error);
    }
    this.isWorking = false;
  }
}
