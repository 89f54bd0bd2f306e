import { Component, computed, inject, input } from '@angular/core';
import { countOf } from '../../domain/count-of';
import { Preview } from '../../formats/import/import-plan';
import { Downloads } from '@platform/downloads';
import { Toasts } from '@ui/messages/toasts';
import { ImportPlanner } from './import-planner';

@Component({
  selector: 'app-problem-list',
  host: { class: 'stack' },
  template: `
    @let problems = preview().firstProblems;
    <div class="cluster">
      <h2>{{ countOf(preview().counts.problems, 'problem') }}</h2>
      <button type="button" class="button small" (click)="download()">Download the list</button>
    </div>
    <div class="scroller" tabindex="0" role="group" aria-label="Problems">
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col">Row</th>
            <th scope="col">Cause</th>
          </tr>
        </thead>
        <tbody>
          @for (problem of problems; track $index) {
            <tr>
              <td>{{ problem.row ?? 'File' }}</td>
              <td>
                @if (problem.skipped) {
                  <strong>Skipped.</strong>
                }
                {{ problem.cause }}
                @if (namesFiles() && !problem.cause.includes(problem.file)) {
                  <div class="hint">{{ problem.file }}</div>
                }
              </td>
            </tr>
          }
        </tbody>
      </table>
    </div>
    @if (problems.length < preview().counts.problems) {
      <p class="hint">These are the first {{ problems.length }}. The download has them all.</p>
    }
  `,
  styles: `
    .cluster {
      justify-content: space-between;
    }

    .scroller {
      max-height: 22rem;
      overflow-y: auto;
    }

    th:first-child {
      width: 4.5rem;
    }

    td:last-child {
      overflow-wrap: anywhere;
    }

    strong {
      color: var(--danger);
    }
  `,
})
export class ProblemList {
  readonly preview = input.required<Preview>();

  private readonly planner = inject(ImportPlanner);
  private readonly downloads = inject(Downloads);
  private readonly toasts = inject(Toasts);

  protected readonly countOf = countOf;
  protected readonly namesFiles = computed(() => this.preview().files.length > 1);

  protected async download(): Promise<void> {
    try {
      this.downloads.save(await this.planner.report(), 'reelbook-import-problems.csv');
    } catch (error) {
      this.toasts.error(error);
    }
  }
}
