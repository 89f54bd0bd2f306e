import { Dialog, DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { Component, inject, Injector } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { Question } from './question';

@Component({
  selector: 'app-choice-dialog',
  host: { class: 'card stack' },
  template: `
    <h2 id="choice-title">{{ question.title }}</h2>
    <p id="choice-text">{{ question.text }}</p>
    <div class="cluster">
      @for (choice of question.choices; track choice.value) {
        <button
          type="button"
          class="button"
          [class]="choice.tone"
          (click)="ref.close(choice.value)"
        >
          {{ choice.label }}
        </button>
      }
    </div>
  `,
  styles: `
    :host {
      max-height: calc(100dvh - 2rem);
      overflow-y: auto;
      box-shadow: var(--shadow);
    }

    .cluster {
      justify-content: end;
      margin-top: 0.75rem;
    }

    @media (width < 32rem) {
      button {
        width: 100%;
      }
    }
  `,
})
class ChoiceDialog {
  protected readonly question = inject<Question<string>>(DIALOG_DATA);
  protected readonly ref = inject(DialogRef);
}

export async function ask<T extends string>(
  question: Question<T>,
  injector: Injector,
): Promise<T | null> {
  const { closed } = injector.get(Dialog).open<T>(ChoiceDialog, {
    data: question,
    ariaModal: true,
    ariaLabelledBy: 'choice-title',
    ariaDescribedBy: 'choice-text',
    width: '34rem',
    maxWidth: 'calc(100vw - 2rem)',
  });
  return (await firstValueFrom(closed, { defaultValue: null })) ?? null;
}
