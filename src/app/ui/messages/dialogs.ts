import { inject, Injector, PendingTasks, Service } from '@angular/core';
import { Question } from './question';

/** Modal questions. The dialog and the CDK behind it are loaded on first use. */
@Service()
export class Dialogs {
  private readonly injector = inject(Injector);
  private readonly pendingTasks = inject(PendingTasks);

  /** Gives the chosen value, or null for Escape or a click outside. */
  async choose<T extends string>(question: Question<T>): Promise<T | null> {
    const { ask } = await import('./choice-dialog').finally(this.pendingTasks.add());
    return ask(question, this.injector);
  }

  async confirmLeave(): Promise<boolean> {
    const answer = await this.choose({
      title: 'Leave without saving?',
      text: 'The changes you made on this page have not been saved.',
      choices: [
        { value: 'stay', label: 'Keep editing' },
        { value: 'leave', label: 'Discard changes', tone: 'danger' },
      ],
    });
    return answer === 'leave';
  }
}
